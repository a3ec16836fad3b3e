import type { Printed } from '../print/print-limits';
import type { Channel } from './channel';

/** What goes on paper in place of the viewer, whose drawn rows are only a screenful. */
export interface Printout {
  title: string;
  /** What was left out, and why. */
  notes: string[];
  /** A line that wraps stays under its own indent. */
  lines?: string[];
  /** The first row of each is its header. */
  tables?: string[][][];
}

/** What the viewer posts to a window that runs `print-sheet.js`. With `null` the window prints as it looks. */
export interface PrintOffer {
  /** A `Printout` as JSON. One string costs the page next to nothing until it prints. */
  verbatimPrintout: string | null;
}

export interface PrintCalls {
  /** The rows that the tree shows, with their whole values. */
  tree(): Printed<string>;
}
export const printChannel: Channel<PrintCalls> = { name: 'print' };
