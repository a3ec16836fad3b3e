import { setTimeout as pause } from 'node:timers/promises';
import { evaluate, type Tab } from './tab';

export interface Reading {
  state: 'loading' | 'page' | 'rows' | 'whole';
  text: string;
}

const POLL_INTERVAL = 100;
/** How long each state may last before it counts as final: a loaded page may yet turn into the viewer. */
const PATIENCE: Record<Reading['state'], number> = { loading: 30_000, page: 3000, rows: 15_000, whole: 300 };

/** Runs in the page. */
export function readFrame(): Reading {
  const shadows = [...document.querySelectorAll('*')].flatMap((element) => element.shadowRoot ?? []);
  const all = (selector: string): HTMLElement[] =>
    [document, ...shadows].flatMap((root) => [...root.querySelectorAll<HTMLElement>(selector)]);
  const line = (element: HTMLElement): string => element.innerText.replace(/\s*\n\s*/g, ' ').trim();
  const [tree] = all('[role=tree]');
  // It is drawn unseen at first, and has no text then.
  if (tree && !tree.checkVisibility({ visibilityProperty: true })) return { state: 'rows', text: '' };
  const messages = all('[role=alert], [role=note]').map(line);
  if (!tree && messages.length === 0) {
    if (document.readyState !== 'complete' || location.href === 'about:blank')
      return { state: 'loading', text: '' };
    return { state: 'page', text: document.body?.innerText.slice(0, 4000) ?? '' };
  }
  // Rows with only a closing bracket are not tree items, so all of an item's siblings are read.
  // A row's indent and its text are boxes side by side, which the row's own `innerText` would put on two lines.
  const rows = all('[role=tree] :has(> [role=treeitem]) > *').map((row) =>
    Array.from(row.querySelectorAll<HTMLElement>(':scope > *'), (part) => part.innerText)
      .join('')
      .trimEnd(),
  );
  return { state: tree?.ariaBusy === 'true' ? 'rows' : 'whole', text: [...messages, ...rows].join('\n') };
}

/** Waits until the tab has settled, and returns the viewer's messages and rows, or else the page's text. */
export const readTab = (tab: Tab): Promise<string> =>
  settledText(() => Promise.resolve([...tab.frames].map((frame) => evaluate(frame, readFrame))));

/** `readFrames` runs `readFrame` in each of a tab's frames. */
export async function settledText(readFrames: () => Promise<Promise<Reading>[]>): Promise<string> {
  let latest: Reading = { state: 'loading', text: '' };
  for (let since = Date.now(); Date.now() - since < PATIENCE[latest.state]; await pause(POLL_INTERVAL)) {
    const answers = await Promise.allSettled(await readFrames());
    const readings = answers.flatMap((answer) => (answer.status === 'fulfilled' ? [answer.value] : []));
    const reading =
      readings.find(({ state }) => state === 'rows' || state === 'whole') ?? readings[0] ?? latest;
    if (reading.state !== latest.state) since = Date.now();
    latest = reading;
  }
  // A document's control characters must not reach the terminal.
  return latest.text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}
