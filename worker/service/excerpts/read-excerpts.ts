import type { Excerpt, ExcerptSource } from '../../../core/messages/excerpts';

async function inFrame<Result>(
  tabId: number,
  frameId: number,
  func: () => Result,
): Promise<Result | undefined> {
  const target = { tabId, frameIds: [frameId] };
  const [answer] = await chrome.scripting.executeScript({ target, injectImmediately: true, func });
  return answer?.result;
}

/** Runs in each frame. */
function lookAtFrame(): { hasSelection: boolean; jsonUrl?: string } {
  const type = document.contentType;
  const startsAsJson = type === 'text/plain' && /^\s*[[{]/.test(document.body?.textContent ?? '');
  return {
    // The viewer draws only some of the rows that are selected.
    hasSelection: !Reflect.get(globalThis, 'verbatimShowing') && Boolean(getSelection()?.toString().trim()),
    jsonUrl: self !== top && (type.includes('json') || startsAsJson) ? location.href : undefined,
  };
}

export async function findExcerpts(tabId: number): Promise<ExcerptSource[]> {
  const target = { tabId, allFrames: true };
  const frames = await chrome.scripting.executeScript({ target, injectImmediately: true, func: lookAtFrame });
  const selecting = frames.find(({ result }) => result?.hasSelection);
  const sources = frames.flatMap(({ frameId, result }): ExcerptSource[] =>
    result?.jsonUrl ? [{ kind: 'frame', tabId, frameId, url: result.jsonUrl }] : [],
  );
  return selecting ? [{ kind: 'selection', tabId, frameId: selecting.frameId }, ...sources] : sources;
}

export function selectionExcerpt(text: string): Excerpt {
  // Pages indent code with no-break spaces, which are no white space to JSON. No string starts a line.
  const indented = text.replace(/^[ \u00a0]+/gm, (indent) => ' '.repeat(indent.length));
  return { title: 'Selected text', name: 'selection.json', text: indented };
}

export async function readExcerpt(source: ExcerptSource): Promise<Excerpt> {
  const { tabId, frameId } = source;
  if (source.kind === 'selection') {
    const text = await inFrame(tabId, frameId, () => getSelection()?.toString());
    if (!text) throw new Error('No text is selected.');
    return selectionExcerpt(text);
  }
  const read = await inFrame(tabId, frameId, () => ({
    text: document.querySelector('body>pre')?.textContent ?? '',
    pageEncoding: document.characterSet,
  }));
  if (!read) throw new Error('The frame could not be read.');
  const isNamed = /^(https?|file):/.test(source.url);
  return { title: isNamed ? source.url : 'Frame', name: isNamed ? source.url : 'frame.json', ...read };
}
