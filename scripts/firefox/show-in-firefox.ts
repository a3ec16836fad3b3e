import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { readFrame, settledText, type Reading } from '../browser/read-tab';
import { openSession, type BrowsingContext, type Send } from './bidi-session';
import { extensionOriginIn, handOver, isInUse, launchFirefox, type Firefox } from './launch-firefox';

export interface FirefoxShowing {
  /** The folder of Firefox's build. */
  extension: string;
  /** A URL, or a page of the extension such as `workbench.html`. */
  url: string;
}

const TRIES = 200;
const RETRY_MS = 100;

/** A new profile opens the welcome page. Resolves with its tab. */
async function leaveWelcomeFor(send: Send, address: string): Promise<string> {
  const expression = `location.pathname === '/welcome.html' ? (location.assign(${JSON.stringify(address)}), 'left') : ''`;
  for (let tries = 0; tries < TRIES; tries++, await pause(RETRY_MS))
    for (const { context } of (await send('browsingContext.getTree', {})).contexts) {
      const answer = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: false,
      }).catch(() => undefined);
      if (answer?.result?.value) return context;
    }
  throw new Error('The extension was loaded, but did not start.');
}

/** Starts Firefox, installs the extension until it closes, and only then asks for the URL. */
async function withPage(
  { extension, url }: FirefoxShowing,
  profile: string,
  headless: boolean,
  use: (firefox: Firefox, send: Send, context: string) => Promise<void>,
): Promise<void> {
  const isOwnPage = !URL.canParse(url);
  const address = new URL(url, extensionOriginIn(profile)).href;
  const firefox = await launchFirefox({ profile, headless, url: 'about:blank' });
  let send: Send | undefined;
  try {
    send = await openSession(firefox.endpoint);
    let context = (await send('browsingContext.getTree', {})).contexts[0]?.context ?? '';
    await send('webExtension.install', { extensionData: { type: 'path', path: extension } });
    // Remote control may not go to an extension's page. A second process may, and so may the extension itself.
    if (!isOwnPage) await send('browsingContext.navigate', { context, url: address, wait: 'none' });
    else if (headless) context = await leaveWelcomeFor(send, address);
    else {
      await handOver(profile, address);
      await send('browsingContext.close', { context });
    }
    await use(firefox, send, context);
  } finally {
    await send?.('browser.close', {}).catch(() => undefined);
    await firefox.stop();
  }
}

/** Opens a window, and settles when the user has closed the browser. */
export async function showInFirefox(showing: FirefoxShowing, profile: string): Promise<void> {
  if (isInUse(profile)) {
    await handOver(profile, new URL(showing.url, extensionOriginIn(profile)).href);
    return console.log('Opened in the browser that is already running.');
  }
  await withPage(showing, profile, false, async ({ ended }) => {
    console.log('Firefox is open. Close it, or press Ctrl+C, to stop.');
    await ended;
  });
}

const withFrames = ({ context, children }: BrowsingContext): string[] => [
  context,
  ...children.flatMap(withFrames),
];

/** Prints what the viewer shows, and saves a picture of it. */
export async function showInHeadlessFirefox(showing: FirefoxShowing, screenshot: string): Promise<void> {
  const profile = await mkdtemp(path.join(tmpdir(), 'verbatim-json-'));
  await withPage(showing, profile, true, async (_, send, root) => {
    const expression = `JSON.stringify((${readFrame.toString()})())`;
    const read = async (context: string): Promise<Reading> => {
      const { result } = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: false,
      });
      return JSON.parse(result?.value ?? '') as Reading;
    };
    const readAll = async (): Promise<Promise<Reading>[]> =>
      (await send('browsingContext.getTree', { root })).contexts.flatMap(withFrames).map(read);
    console.log(await settledText(readAll));
    const { data } = await send('browsingContext.captureScreenshot', { context: root });
    await mkdir(path.dirname(screenshot), { recursive: true });
    await writeFile(screenshot, data, 'base64');
    console.error(`\nThat is ${showing.url} in a headless Firefox. Screenshot: ${screenshot}`);
  }).finally(() => rm(profile, { recursive: true, force: true, maxRetries: 5 }));
}
