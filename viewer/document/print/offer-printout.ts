import { effect, signal } from '@preact/signals';
import { hostChannel } from '../../../core/messages/page';
import type { PrintOffer, Printout } from '../../../core/messages/print';
import { connect } from '../../platform/connect';
import { describeKey } from '../state/keys';
import type { ViewerState } from '../state/viewer-state';
import type { ViewPrinter } from './view-printer';
import { printerOf, printoutOf } from './write-printout';

/** Folding by key changes the rows many times a second. */
const SETTLING_MS = 120;
const SHEET_SCRIPT = '/print-sheet.js';
const KEPT_FROM_PAGE: Printout = {
  title: 'Verbatim JSON',
  notes: [
    `The browser's menu prints through the site's page, which must not see this. Click the viewer and press ${describeKey('Mod+p')}.`,
  ],
};

let installing: Promise<void> | undefined;

const offerOf = (printout: Printout | null): PrintOffer => ({
  verbatimPrintout: printout && JSON.stringify(printout),
});

async function offerHere(data: PrintOffer): Promise<void> {
  await import(/* webpackIgnore: true */ SHEET_SCRIPT);
  dispatchEvent(new MessageEvent('message', { data, source: window }));
}

/** Offers a printout to the window that the browser's menu prints. A site's page gets only its own document. */
async function offer({ host, source, view }: ViewerState, printout: Printout | null): Promise<void> {
  const whole = offerOf(printout);
  // While text is selected in a frame, the browser prints that frame and not its page.
  if (!host.pageDocument || parent !== window) await offerHere(whole);
  if (!host.pageDocument) return;
  const mayBeSeen = parent === window || (source.peek() === host.pageDocument && view.peek() !== 'changes');
  const data = mayBeSeen ? whole : offerOf(printout && KEPT_FROM_PAGE);
  await (installing ??= connect(hostChannel).preparePrinting());
  parent.postMessage(data, '*');
}

export async function print(viewer: ViewerState): Promise<void> {
  const write = (await printerOf(viewer.view.peek()))?.(viewer);
  await offerHere(offerOf(write ? printoutOf(viewer, await write()) : null));
  window.print();
}

/** Keeps a printout ready for the browser's own menu, which cannot be made to wait. */
export function keepReady(viewer: ViewerState): void {
  if (viewer.ended.aborted) return;
  const printers = signal<Record<string, ViewPrinter | undefined>>({});
  // Nobody has asked to print yet, so a failure is no reason to interrupt.
  const quietly = (action: () => Promise<unknown>): void => void action().catch(() => undefined);
  let wait = 0;
  const stop = effect(() => {
    const view = viewer.view.value;
    void [viewer.source.value, viewer.shown.value.status.value];
    if (!(view in printers.value))
      return quietly(async () => {
        const printer = await printerOf(view);
        printers.value = { ...printers.peek(), [view]: printer };
      });
    const write = printers.value[view]?.(viewer);
    let isCurrent = true;
    const renew = async (): Promise<void> => {
      wait = SETTLING_MS;
      const printed = await write?.();
      if (isCurrent) await offer(viewer, printed ? printoutOf(viewer, printed) : null);
    };
    const timer = setTimeout(quietly, wait, renew);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });
  viewer.ended.addEventListener('abort', () => {
    stop();
    quietly(() => offer(viewer, null));
  });
}
