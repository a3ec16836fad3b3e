import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, lstatSync, mkdirSync, readlinkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import patch from '../../manifest.firefox.json';
import { requireFirefox } from '../browser/find-browser';
import { QUIET_PREFERENCES, writePreferences, type Preferences } from './preferences';

export interface Firefox {
  /** Of WebDriver BiDi, on loopback. Firefox allows one session, so whoever connects first keeps others out. */
  endpoint: string;
  processId: number | undefined;
  /** Settles when the browser's process has ended. */
  ended: Promise<unknown>;
  /** Waits for a browser that was asked to close, and ends it if it does not. */
  stop(): Promise<void>;
}

export interface FirefoxOptions {
  profile: string;
  headless: boolean;
  /** Of the first tab. */
  url: string;
  flags?: string[];
  preferences?: Preferences;
}

const UUID_FILE = 'verbatim-json-uuid.txt';
const CLOSE_TIMEOUT = 10_000;
const HAND_OVER_TIMEOUT = 20_000;
const KEPT_LOG_LENGTH = 2000;

/** Firefox gives an extension a random host name in each profile. This chooses it, so that it is known. */
function uuidIn(profile: string): string {
  const file = path.join(profile, UUID_FILE);
  mkdirSync(profile, { recursive: true, mode: 0o700 });
  if (!existsSync(file)) writeFileSync(file, randomUUID());
  return readFileSync(file, 'utf8').trim();
}

/** On Linux, Firefox's lock is a link that names its process. Windows has a file that is held open. */
export function isInUse(profile: string): boolean {
  const link = path.join(profile, 'lock');
  try {
    if (lstatSync(link, { throwIfNoEntry: false }))
      return process.kill(Number(/\d+$/.exec(readlinkSync(link))), 0);
    rmSync(path.join(profile, 'parent.lock'), { force: true });
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

// eslint-disable-next-line no-restricted-syntax -- This drives Firefox from outside, where there is no extension to ask.
export const extensionOriginIn = (profile: string): string => `moz-extension://${uuidIn(profile)}`;

/** A second process passes the URL to the one that has the profile, and ends. */
export async function handOver(profile: string, url: string): Promise<void> {
  const child = spawn(requireFirefox(), ['--profile', profile, url], {
    stdio: 'ignore',
    timeout: HAND_OVER_TIMEOUT,
  });
  const [code] = (await once(child, 'exit')) as [number | null];
  if (code !== 0) throw new Error(`The Firefox that is already running did not take ${url}.`);
}

export async function launchFirefox({
  profile,
  headless,
  url,
  flags = [],
  preferences,
}: FirefoxOptions): Promise<Firefox> {
  const executable = requireFirefox();
  const uuids = { [patch.browser_specific_settings.gecko.id]: uuidIn(profile) };
  const all = {
    ...QUIET_PREFERENCES,
    'extensions.webextensions.uuids': JSON.stringify(uuids),
    // An unsigned extension can only be installed until Firefox closes. Its data must stay.
    'extensions.webextensions.keepStorageOnUninstall': true,
    'extensions.webextensions.keepUuidOnUninstall': true,
    ...preferences,
  };
  writeFileSync(path.join(profile, 'user.js'), writePreferences(all));

  const usual = ['--profile', profile, '--remote-debugging-port=0', ...(headless ? ['--headless'] : [])];
  const child = spawn(executable, [...usual, ...flags, url], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
  });
  const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  let log = '';
  const endpoint = await new Promise<string | undefined>((resolve) => {
    child.stderr.on('data', (text) => {
      const address = /WebDriver BiDi listening on (ws:\S+)\s/.exec((log += String(text)))?.[1];
      log = log.slice(-KEPT_LOG_LENGTH);
      if (address) resolve(`${address}/session`);
    });
    void ended.then(() => resolve(undefined));
  });
  if (!endpoint)
    throw new Error(
      `${executable} did not start. Set VERBATIM_FIREFOX to use another Firefox.\n${log.trim()}`,
    );

  async function stop(): Promise<void> {
    const timer = setTimeout(() => child.kill('SIGKILL'), CLOSE_TIMEOUT);
    await ended;
    clearTimeout(timer);
    child.stderr.destroy();
  }
  return { endpoint, processId: child.pid, ended, stop };
}
