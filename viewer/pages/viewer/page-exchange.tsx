import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { importableChannel } from '../../../core/messages/importable';
import { navigationChannel, recordedChannel, type Navigation } from '../../../core/messages/navigation';
import type { OpenDocument } from '../../document/state/connection/open-document';
import { whenDone } from '../../document/state/connection/when-done';
import { mockEntry } from '../../site-rules/rules/mock-entry';
import { StatusChip } from '../../client/response/status-chip';
import { connect } from '../../platform/connect';
import { DocumentView } from '../../document/view/document-view';
import { Button } from '../../ui/button';
import { lazy } from '../../ui/lazy';
import type { MenuEntry } from '../../ui/menu';
import { Split } from '../../ui/split';
import { reportFailure } from '../../ui/toast';
import { HostContext } from '../../document/state/host';
import type { PageResend } from '../../client/resend/page-resend';
import { responseActions } from '../../client/response/response-actions';

export interface PageExchangeProps {
  /** The page's own document. */
  document: OpenDocument;
  /** Missing for local files, and until the service worker has answered. */
  navigation?: Navigation;
  /** In the page itself (CSP `sandbox`) requests and secrets stay out, so resending opens the workbench. */
  host: 'frame' | 'page';
}

const PANEL_WIDTH = 460;
const RESEND_BUTTON_ID = 'resend-with-edits';

responseActions.push(mockEntry);

const navigations = connect(navigationChannel);
const PageDetails = lazy(async () => (await import('../../client/resend/page-details')).PageDetails);

const ImportButton = lazy(async () => (await import('./import-button')).ImportButton);

/** What the document is, if the workbench can import it. It is asked only once the document is whole. */
function useImportable(page: OpenDocument): string | null {
  const [kind, setKind] = useState<string | null>(null);
  useEffect(() => {
    const ask = async (): Promise<string | null> => {
      await whenDone(page);
      const { faults, interruption, isAltered } = page.status.peek();
      return faults.length > 0 || interruption || isAltered ? null : page.use(importableChannel).kind();
    };
    // Without an answer there is only no button.
    ask().then(setKind, () => undefined);
  }, [page]);
  return kind;
}

/** The navigation, with its total time once the body has ended. */
function useFinished(navigation?: Navigation): Navigation | undefined {
  const [finished, setFinished] = useState<Navigation | null>(null);
  useEffect(() => {
    // Without an answer the chip only lacks its time.
    if (navigation && navigation.totalMs === undefined)
      navigations.finished(navigation.id).then(setFinished, () => undefined);
  }, [navigation?.id]);
  return finished ?? navigation;
}

async function keepLoad(page: OpenDocument): Promise<void> {
  await whenDone(page);
  await (await import('../../document/reload/previous-load')).swapLoad(page);
}

function mockPage({ id, totalMs }: Navigation, page: OpenDocument): MenuEntry {
  return mockEntry(
    async () => ({ exchange: await connect(recordedChannel).exchange(id), body: await page.blob() }),
    totalMs !== undefined,
  );
}

/** Its own component, so that the size can count up without the document being drawn again. */
function WithSize({
  of,
  children,
}: {
  of: OpenDocument;
  children: (bytes: number) => JSX.Element;
}): JSX.Element {
  return children(of.status.value.bytes);
}

/** A page's document with its status chip, and the editor that resends its request. */
export function PageExchange({
  document: original,
  navigation: started,
  host,
}: PageExchangeProps): JSX.Element {
  const navigation = useFinished(started);
  const importable = useImportable(original);
  const showsDetails = useSignal(false);
  const [isEditing, setEditing] = useState(false);
  const [resend, setResend] = useState<PageResend>();

  // Without it, Changes only lacks a choice.
  useEffect(() => void keepLoad(original).catch(() => undefined), [original]);

  const resending = useRef<Promise<PageResend> | undefined>(undefined);
  const loadResend = async (): Promise<PageResend> => {
    const { startResend } = await import('../../client/resend/page-resend');
    resending.current ??= startResend(original.name, showsDetails, navigation?.id);
    const loaded = await resending.current.catch((error: unknown) => {
      resending.current = undefined;
      throw error;
    });
    setResend(loaded);
    return loaded;
  };
  const toggleEditor = async (): Promise<void> => {
    if (host === 'page') return navigations.editInWorkbench(navigation?.id ?? null);
    await loadResend();
    setEditing(!isEditing);
  };
  const editAsBody = async (json: string): Promise<void> => {
    if (host === 'page') return navigations.editInWorkbench(navigation?.id ?? null, json);
    if (!canResend) return (await import('../../client/saved/open-in-workbench')).postInWorkbench(json);
    (await loadResend()).placeBody(json);
    setEditing(true);
  };
  const closeEditor = (): void => {
    setEditing(false);
    document.getElementById(RESEND_BUTTON_ID)?.focus();
  };

  const canResend = /^https?:/.test(original.name);
  const resendButton = canResend && (
    <Button
      id={RESEND_BUTTON_ID}
      icon="edit"
      title="Resend with edits (R)"
      aria-expanded={host === 'frame' ? isEditing : undefined}
      onClick={() => reportFailure(toggleEditor)}
    >
      <span class="wide-only">Resend with edits</span>
    </Button>
  );
  const chip = navigation && (
    <WithSize of={original}>
      {(bytes) => (
        <StatusChip
          status={navigation.status}
          bytes={bytes}
          totalMs={navigation.totalMs}
          expanded={showsDetails.value}
          onToggle={() => (showsDetails.value = !showsDetails.value)}
        />
      )}
    </WithSize>
  );
  const details = navigation && showsDetails.value && (
    <WithSize of={original}>
      {(bytes) => (
        <PageDetails
          navigation={navigation}
          bytes={bytes}
          isTrusted={host === 'frame'}
          onClose={() => (showsDetails.value = false)}
        />
      )}
    </WithSize>
  );
  const menu = navigation && host === 'frame' ? [mockPage(navigation, original)] : [];
  return (
    <Split
      label="Resize request editor"
      initialWidth={PANEL_WIDTH}
      side={isEditing && resend && <resend.Panel onClose={closeEditor} />}
    >
      <HostContext.Provider
        value={{ pageDocument: original, resend: canResend ? toggleEditor : undefined, editAsBody }}
      >
        {resend?.view(original, resendButton) ?? (
          <DocumentView
            document={original}
            menu={menu}
            toolbarEnd={[
              importable && <ImportButton document={original} kind={importable} />,
              chip,
              resendButton,
            ]}
            banner={[resend && <resend.Switch />, details]}
          />
        )}
      </HostContext.Provider>
    </Split>
  );
}
