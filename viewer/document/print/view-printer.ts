import type { Printout } from '../../../core/messages/print';
import type { ViewerState } from '../state/viewer-state';

/**
 * Reads the signals that a view's printout depends on, and gives the function that writes it. Nothing if the view
 * has only a message to show.
 */
export type ViewPrinter = (viewer: ViewerState) => (() => Promise<PrintedView>) | undefined;

export interface PrintedView extends Pick<Printout, 'lines' | 'tables'> {
  isCut: boolean;
}
