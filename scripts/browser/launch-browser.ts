import { spawn } from 'node:child_process';
import { Readable, Writable } from 'node:stream';
import { describeError } from '../../core/describe-error';
import { DevToolsPipe, type Session } from './devtools-pipe';
import { requireBrowser } from './find-browser';

export interface Browser {
  session: Session;
  pipe: DevToolsPipe;
  /** Settles when the browser's process has ended. */
  ended: Promise<unknown>;
  close(): Promise<void>;
}

export interface LaunchOptions {
  profile: string;
  headless: boolean;
  flags?: string[];
  /** Opens no tab, not even in a browser that is already running. The browser then outlives its windows. */
  windowless?: boolean;
}

/** Another process has this profile open, and the new one left the work to it. */
export class ProfileInUseError extends Error {}

export const IS_ROOT = process.getuid?.() === 0;

/** The browser makes no request of its own accord. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-default-apps',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--no-default-browser-check',
  '--no-first-run',
  '--no-pings',
];

export const QUIET_FEATURES =
  'AutofillServerCommunication,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints';
export const HANDED_OVER_CODES: (number | null)[] = [0, 24];
const CLOSE_TIMEOUT = 5000;
const KEPT_LOG_LENGTH = 2000;

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export function profileFlags(profile: string): string[] {
  // Chromium refuses to start as root with its sandbox on.
  return [`--user-data-dir=${profile}`, ...(IS_ROOT ? ['--no-sandbox'] : [])];
}

export async function launchBrowser({
  profile,
  headless,
  flags = [],
  windowless,
}: LaunchOptions): Promise<Browser> {
  const executable = requireBrowser();
  const child = spawn(
    executable,
    [
      ...profileFlags(profile),
      ...QUIET_FLAGS,
      `--disable-features=${QUIET_FEATURES}`,
      '--remote-debugging-pipe',
      '--enable-unsafe-extension-debugging',
      ...(headless
        ? ['--headless', '--disable-gpu', '--window-size=1200,900', '--password-store=basic']
        : []),
      ...flags,
      windowless ? '--no-startup-window' : 'about:blank',
    ],
    { stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'] },
  );
  let log = '';
  child.stderr?.on('data', (text) => (log = (log + String(text)).slice(-KEPT_LOG_LENGTH)));
  child.on('error', (error) => (log += describeError(error)));
  const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));

  const [, , , toBrowser, fromBrowser] = child.stdio;
  if (!(toBrowser instanceof Writable && fromBrowser instanceof Readable))
    throw new Error(`${executable} did not start.`);
  const pipe = new DevToolsPipe(toBrowser, fromBrowser);
  const session = pipe.session();

  async function close(): Promise<void> {
    const timer = setTimeout(() => child.kill('SIGKILL'), CLOSE_TIMEOUT);
    // The browser may end before it answers.
    session.send('Browser.close').catch(() => undefined);
    await ended;
    clearTimeout(timer);
    for (const stream of child.stdio) stream?.destroy();
  }

  try {
    await session.send('Browser.getVersion');
  } catch {
    await close();
    if (HANDED_OVER_CODES.includes(child.exitCode) && !headless) throw new ProfileInUseError(profile);
    throw new Error(
      `${executable} did not start. Set VERBATIM_BROWSER to use another browser.\n${log.trim()}`,
    );
  }
  return { session, pipe, ended, close };
}

/** Loads an unpacked extension, and returns its origin. Google Chrome has ignored `--load-extension` since 137. */
export async function loadExtension(session: Session, folder: string): Promise<string> {
  const { id } = await session.send('Extensions.loadUnpacked', { path: folder }).catch((error: unknown) => {
    throw new Error(`The browser did not load ${folder}; it may be too old. ${describeError(error)}`);
  });
  return extensionOrigin(id);
}

// eslint-disable-next-line no-restricted-syntax -- This drives Chromium from outside, where there is no extension to ask.
export const extensionOrigin = (id: string): string => `chrome-extension://${id}`;
