import { signal } from '@preact/signals';
import { render, type JSX } from 'preact';
import type { DocumentFacts } from '../../../core/document/incoming-document';
import { findHeader } from '../../../core/http/find-header';
import { decodeFragment, parsePointer } from '../../../core/json/path-syntax';
import type { EarlyInput } from '../../../core/messages/early-input';
import type { Navigation } from '../../../core/messages/navigation';
import { hostChannel, type ToPage, type ToViewer } from '../../../core/messages/page';
import {
  openDocument,
  type DocumentSource,
  type OpenDocument,
} from '../../document/state/connection/open-document';
import { whenDone, whenStatus } from '../../document/state/connection/when-done';
import { changedBytes } from '../../document/state/changed-bytes';
import type { PageSource } from './file-bytes';
import { InputReplay } from './replay-input';
import { hideUntil, readyToShow } from './succession';
import { PageExchange, type PageExchangeProps } from './page-exchange';
import { connect } from '../../platform/connect';
import { isExtensionAlive } from '../../platform/extension';
import { onPlaceChange, returnTo } from '../../document/state/keep-place';
import { treeOf } from '../../document/state/tree-state';
import { lazy } from '../../ui/lazy';
import { reportFailure, toast } from '../../ui/toast';

const AlteredNote = lazy(async () => (await import('./altered-note')).AlteredNote);

const offerToConsole = async (document: OpenDocument): Promise<void> =>
  (await import('../../document/console/offer-to-console')).offerToConsole(document);

function factsOf(navigation?: Navigation): DocumentFacts {
  const header = (name: string): string | undefined => findHeader(navigation?.responseHeaders ?? [], name);
  const expectedBytes = (!header('content-encoding') && Number(header('content-length'))) || undefined;
  return { contentType: header('content-type'), expectedBytes };
}

async function followLink(document: OpenDocument, url: string): Promise<void> {
  const pointer = decodeFragment(new URL(url).hash.slice(1));
  const path = parsePointer(pointer);
  if (!path?.length) return;
  await whenDone(document);
  if (!(await treeOf(document).selectPath(path))) toast(`This document has no node at ${pointer}`);
}

function takeFocus(container: HTMLElement): void {
  if (container.querySelector('input:focus')) return;
  const view = container.querySelector<HTMLElement>('.scroller');
  if (view) view.focus({ preventScroll: true });
  // A view that is still loading takes it from there.
  else window.focus();
}

/** The viewer of a page that the browser navigated to, in whichever host. */
export class PageViewer {
  private readonly document;
  private readonly facts: DocumentFacts;
  /** The cache did not have the true bytes. */
  private readonly staysAltered = signal(false);

  private readonly fetchAgain: (() => void) | undefined;
  private wasAsked = false;
  /** What the user did to the first screen, until the viewer shows. */
  private readonly waiting: EarlyInput[] = [];
  private replay: InputReplay | undefined;

  /** Starts reading at once. Nothing is shown until `show`. */
  constructor(private readonly handover: PageSource) {
    const { body, facts, url, navigation } = handover;
    this.facts = { ...factsOf(navigation), ...facts };
    this.document = signal(this.open({ ...this.facts, body, name: url }));
    if (navigation?.method === 'GET')
      this.fetchAgain = () => {
        this.wasAsked = true;
        this.tell({ type: 'refetch' });
      };
  }

  show(container: HTMLElement, host: PageExchangeProps['host']): void {
    const { control, facts, navigation } = this.handover;
    const Page = (): JSX.Element => {
      return (
        <main class="column" style={{ position: 'fixed', inset: 0 }}>
          <h1 class="visually-hidden">Verbatim JSON</h1>
          <PageExchange document={this.document.value} navigation={navigation} host={host} />
          {this.staysAltered.value && <AlteredNote isHtml={facts.isAltered} fetchAgain={this.fetchAgain} />}
        </main>
      );
    };
    render(<Page />, container);
    control.onmessage = ({ data }: MessageEvent<ToViewer>) => this.hear(data, container);
    const document = this.document.peek();
    const shown = hideUntil(
      container,
      readyToShow(document, this.follow(document), this.handover.firstScreen),
    );
    reportFailure(async () => {
      await shown;
      takeFocus(container);
      (this.replay = new InputReplay(container)).run(this.waiting);
      await this.steerPage(document);
    });
  }

  close(container: HTMLElement): void {
    render(null, container);
    this.document.peek().close();
  }

  private open(source: DocumentSource): OpenDocument {
    const document = openDocument(source);
    void whenStatus(document, ({ interruption }) => interruption?.kind === 'crash').then(() => {
      const cause = document.status.peek().interruption?.cause;
      const reason = isExtensionAlive()
        ? `has stopped. ${cause} Reload the page to try again.`
        : 'was updated or switched off.';
      this.tell({ type: 'failed', reason });
    });
    return document;
  }

  private tell(message: ToPage): void {
    this.handover.control.postMessage(message);
  }

  private async steerPage(document: OpenDocument): Promise<void> {
    this.tell({ type: 'shown' });
    await whenDone(document);
    const { bytes, isAltered, interruption } = document.status.peek();
    if (interruption) this.tell({ type: 'stopped' });
    if (isAltered || (!interruption && this.handover.facts.pageEncoding))
      this.tell({ type: 'check-bytes', bytes, isAltered });
    await offerToConsole(document);
  }

  /** Goes to the linked node or the last place, and keeps the place from now on. */
  private follow(document: OpenDocument): Promise<void> {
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
    const arrived = (place ? returnTo(tree, place) : Promise.resolve()).then(() => followLink(document, url));
    reportFailure(() => arrived);
    return arrived.catch(() => undefined);
  }

  private hear(message: ToViewer, container: HTMLElement): void {
    if (message.type === 'link') reportFailure(() => followLink(this.document.peek(), message.url));
    else if (message.type === 'input') {
      if (this.replay) this.replay.run([message.input]);
      else this.waiting.push(message.input);
    } else if (message.type === 'shortcut')
      container.dispatchEvent(
        new KeyboardEvent('keydown', { key: message.letter, ctrlKey: true, bubbles: true, cancelable: true }),
      );
    else if (message.body) reportFailure(this.replaceWith.bind(this, message.body));
    else if (this.wasAsked) toast('The page could not be fetched again.', { failed: true });
    else if (this.document.peek().status.peek().isAltered) this.staysAltered.value = true;
    else changedBytes.value = { document: this.document.peek(), fetchAgain: this.fetchAgain };
  }

  private async replaceWith(body: Blob): Promise<void> {
    const changed = this.document.peek();
    const document = this.open({ body, name: changed.name, contentType: this.facts.contentType });
    // The old rows stay until the new ones can take their place.
    await whenDone(document);
    this.staysAltered.value = false;
    this.document.value = document;
    void this.follow(document);
    changed.close();
    await offerToConsole(document);
  }
}
