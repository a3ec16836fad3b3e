import type { Session } from './devtools-pipe';
import type { Browser } from './launch-browser';

export interface Tab {
  session: Session;
  /** The page's session, and one for each frame that runs in another process. */
  frames: Set<Session>;
  /** Settles once the response has begun. */
  navigate(url: string): Promise<void>;
  close(): Promise<void>;
}

/** Source that calls a self-contained function in a page. tsx wraps named functions in `__name`, so it is supplied. */
export function callSource<Args extends unknown[]>(run: (...args: Args) => unknown, ...args: Args): string {
  return `((__name) => (${run.toString()})(...${JSON.stringify(args)}))((named) => named)`;
}

export async function evaluate<Args extends unknown[], Result>(
  session: Session,
  run: (...args: Args) => Result,
  ...args: Args
): Promise<Awaited<Result>> {
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
    expression: callSource(run, ...args),
    awaitPromise: true,
    returnByValue: true,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
  return result.value as Awaited<Result>;
}

export async function attach(browser: Browser, targetId: string): Promise<Session> {
  const { sessionId } = await browser.session.send('Target.attachToTarget', { targetId, flatten: true });
  return browser.pipe.session(sessionId);
}

/**
 * Opens a blank tab. `prepare` runs for the page and for each later frame in another process.
 * Nothing is paused for it, and workers and the network are not watched, so pages load at their usual speed.
 */
export async function openTab(
  browser: Browser,
  prepare?: (frame: Session) => Promise<unknown>,
): Promise<Tab> {
  const { targetId } = await browser.session.send('Target.createTarget', { url: 'about:blank' });
  const session = await attach(browser, targetId);
  const frames = new Set<Session>();

  function follow(frame: Session): Promise<unknown> {
    frames.add(frame);
    // A frame may be gone before it is prepared.
    frame.on('Target.attachedToTarget', ({ sessionId }) => {
      const child = browser.pipe.session(sessionId);
      frame.on('Target.detachedFromTarget', (gone) => gone.sessionId === sessionId && frames.delete(child));
      follow(child).catch(() => undefined);
    });
    const options = { autoAttach: true, waitForDebuggerOnStart: false, flatten: true };
    return Promise.all([
      prepare?.(frame),
      frame.send('Target.setAutoAttach', { ...options, filter: [{ type: 'iframe' }] }),
    ]);
  }
  await follow(session);

  return {
    session,
    frames,
    async navigate(url) {
      const { errorText, isDownload } = await session.send('Page.navigate', { url });
      if (isDownload) throw new Error(`The browser downloads ${url} instead of showing it.`);
      if (errorText) throw new Error(`The browser could not open ${url} (${errorText}).`);
    },
    close: async () => void (await browser.session.send('Target.closeTarget', { targetId })),
  };
}
