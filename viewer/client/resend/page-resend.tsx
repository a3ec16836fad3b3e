import { computed, signal, type Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import type { OpenDocument } from '../../document/state/connection/open-document';
import type { ShownResponse } from '../response/response-content';
import { responseView } from '../response/response-view';
import { Button } from '../../ui/button';
import { createExchangeSession } from '../sending/exchange-session';
import { placeBody } from '../workspace/place-body';
import { PageDraft } from './page-draft';
import { ResendPanel } from './resend-panel';

/** All that resending adds to a page. It loads at the first click of "Resend with edits". */
export interface PageResend {
  Panel: (props: { onClose: () => void }) => JSX.Element;
  /** The latest response: nothing before the first, and after "Show original". */
  view: (original: OpenDocument, toolbarEnd: ComponentChildren) => JSX.Element | null;
  /** Says which response is on screen, and switches to the other. */
  Switch: () => JSX.Element | null;
  placeBody: (json: string) => void;
}

export async function startResend(
  url: string,
  showsDetails: Signal<boolean>,
  navigationId?: string,
): Promise<PageResend> {
  const draft = await PageDraft.load(url, navigationId);
  const session = createExchangeSession();
  const placedBodies = signal(0);
  // Naming the response, instead of keeping a flag, lets the next one show without further ado.
  const putAside = signal<ShownResponse>();
  const showsResponse = computed(
    () => session.shown.value !== undefined && session.shown.value !== putAside.value,
  );

  const Switch = (): JSX.Element | null => {
    const shown = session.shown.value;
    const head = shown?.exchange.value.response;
    if (!head) return null;
    const isResent = showsResponse.value;
    const toggle = (): void => {
      putAside.value = isResent ? shown : undefined;
      // The button is drawn anew when one of the two is not JSON.
      requestAnimationFrame(() => document.querySelector<HTMLElement>('.exchange-switch button')?.focus());
    };
    return (
      <div class="exchange-switch inline">
        <span class="badge">{isResent ? 'Resent' : 'Original'}</span>
        <code class="muted grow truncate">{isResent ? `${head.method} ${head.url}` : url}</code>
        <Button look="quiet" icon={isResent ? 'left' : 'right'} onClick={toggle}>
          {isResent ? 'Show original' : 'Show latest'}
        </Button>
      </div>
    );
  };
  return {
    Switch,
    Panel: ({ onClose }) => (
      <ResendPanel draft={draft} session={session} placedBodies={placedBodies.value} onClose={onClose} />
    ),
    placeBody(json) {
      placeBody({ request: draft.request.value, onChange: (request) => draft.change(request) }, json);
      placedBodies.value++;
    },
    view(original, toolbarEnd) {
      const shown = showsResponse.value && session.shown.value;
      const previous = session.previous.value ?? original;
      return shown
        ? responseView({ shown, previous, showsDetails, toolbarEnd, banner: <Switch />, brief: true })
        : null;
    },
  };
}
