import { signal } from '@preact/signals';
import { render, type JSX } from 'preact';
import { parsePointer } from '../../../core/json/path-syntax';
import { hostChannel, type PageHandover, type ToPage, type ToViewer } from '../../../core/messages/page';
import { openDocument, type OpenDocument } from '../../document/state/connection/open-document';
import { whenDone } from '../../document/state/connection/when-done';
import { PageExchange, type PageExchangeProps } from './page-exchange';
import { connect } from '../../platform/connect';
import { onPlaceChange, returnTo } from '../../document/state/keep-place';
import { treeOf } from '../../document/state/tree-state';
import { lazy } from '../../ui/lazy';
import { reportFailure, toast } from '../../ui/toast';

const AlteredNote = lazy(async () => (await import('./altered-note')).AlteredNote);

/** The rest of the text comes after this long even if no row has shown, as when the first string is huge. */
const FIRST_ROWS_PATIENCE_MS = 150;

const offerToConsole = async (document: OpenDocument): Promise<void> =>
  (await import('../../document/console/offer-to-console')).offerToConsole(document);

async function followLink(document: OpenDocument, url: string): Promise<void> {
  const fragment = new URL(url).hash.slice(1);
  let pointer = fragment;
  try {
    pointer = decodeURIComponent(fragment);
  } catch {
    // A bare % stands for itself.
  }
  const path = parsePointer(pointer);
  if (!path?.length) return;
  await whenDone(document);
  if (!(await treeOf(document).selectPath(path))) toast(`This document has no node at ${pointer}`);
}

/** The viewer of a page that the browser navigated to, in whichever host. */
export class PageViewer {
  private readonly document;
  /** The cache did not have the true bytes. */
  private readonly staysAltered = signal(false);

  /** Starts reading at once. Nothing is shown until `show`. */
  constructor(private readonly handover: PageHandover) {
    const { body, facts, url } = handover;
    this.document = signal(openDocument({ ...facts, body, name: url }));
  }

  show(container: HTMLElement, host: PageExchangeProps['host']): void {
    const { control, navigation } = this.handover;
    const Page = (): JSX.Element => {
      return (
        <main class="column" style={{ position: 'fixed', inset: 0 }}>
          <h1 class="visually-hidden">Verbatim JSON</h1>
          <PageExchange document={this.document.value} navigation={navigation} host={host} />
          {this.staysAltered.value && (
            <AlteredNote
              fetchAgain={
                navigation?.method === 'GET' && (() => this.tell({ type: 'reread', fromServer: true }))
              }
            />
          )}
        </main>
      );
    };
    render(<Page />, container);
    container.querySelector<HTMLElement>('[role=tree]')?.focus();
    control.onmessage = ({ data }: MessageEvent<ToViewer>) => this.hear(data, container);
    this.follow(this.document.peek());
    reportFailure(() => this.steerPage(this.document.peek()));
  }

  private tell(message: ToPage): void {
    this.handover.control.postMessage(message);
  }

  private async steerPage(document: OpenDocument): Promise<void> {
    const { fetched } = treeOf(document).window;
    await new Promise((resolve) => {
      setTimeout(resolve, FIRST_ROWS_PATIENCE_MS);
      fetched.subscribe((rows) => rows && requestAnimationFrame(() => setTimeout(resolve)));
    });
    this.tell({ type: 'shown' });
    await whenDone(document);
    this.tell({ type: 'done' });
    if (document.status.peek().isAltered) this.tell({ type: 'reread', fromServer: false });
    await offerToConsole(document);
  }

  /** Goes to the linked node or the last place, and keeps the place from now on. */
  private follow(document: OpenDocument): void {
    const { url, place } = this.handover;
    const tree = treeOf(document);
    // A place that cannot be kept, as after an update of the extension, is no reason to interrupt.
    onPlaceChange(
      tree,
      (now) =>
        void connect(hostChannel)
          .keepPlace(now)
          .catch(() => undefined),
    );
    reportFailure(async () => {
      if (place) await returnTo(tree, place);
      await followLink(document, url);
    });
  }

  private hear(message: ToViewer, container: HTMLElement): void {
    if (message.type === 'link') reportFailure(() => followLink(this.document.peek(), message.url));
    else if (message.type === 'find') container.querySelector<HTMLElement>('[type=search]')?.focus();
    else if (message.body) this.replaceWith(message.body);
    else if (this.staysAltered.peek()) toast('The page could not be fetched again.', { failed: true });
    else this.staysAltered.value = true;
  }

  private replaceWith(body: Blob): void {
    const altered = this.document.peek();
    const document = openDocument({ body, name: altered.name, contentType: this.handover.facts.contentType });
    this.staysAltered.value = false;
    this.document.value = document;
    this.follow(document);
    altered.close();
    reportFailure(() => offerToConsole(document));
  }
}
