import type { Channel } from './channel';

/** Text in a tab where the viewer cannot take the page's place. It opens in the workbench instead. */
export type ExcerptSource =
  | { kind: 'selection'; tabId: number; frameId: number }
  | { kind: 'frame'; tabId: number; frameId: number; url: string };

/** `pageEncoding` is the one in which the browser decoded a frame. */
export type Excerpt = { title: string; name: string } & (
  { text: string; pageEncoding?: string } | { dataUrl: string }
);

export interface ExcerptCalls {
  /** The tab's selection, if it has one, and its frames that hold JSON. */
  find(tabId: number): ExcerptSource[];
  /** Opens a workbench tab, whose address names the excerpt. */
  open(source: ExcerptSource): void;
  /** Gives an excerpt once, and forgets it. */
  take(id: string): Excerpt | null;
}
export const excerptChannel: Channel<ExcerptCalls> = { name: 'excerpt' };
