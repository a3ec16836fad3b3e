import { useComputed } from '@preact/signals';
import { createContext, type ComponentChildren, type JSX } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import { listenForKeys } from '../state/keys';
import { menuEntries } from '../state/menus';
import type { OpenDocument } from '../state/connection/open-document';
import { reopened } from '../state/reopened';
import { HostContext } from '../state/host';
import { Button, IconButton } from '../../ui/button';
import { lazy } from '../../ui/lazy';
import { openMenu, type MenuEntry } from '../../ui/menu';
import { EmptyState } from '../../ui/message';
import { Split } from '../../ui/split';
import { Tabs } from '../../ui/tabs';
import './document-view.css';
import { Footer } from './footer';
import { ViewerState, type ViewId } from '../state/viewer-state';
import { COMMAND_GROUPS, FEATURES, VIEWS } from './features';

const Findings = lazy(async () => (await import('./findings')).Findings);

const DETAILS_WIDTH = 360;

/** Is given each view inside it as it opens, for a page that steers its view, search or query. */
export const ViewerListener = createContext<((viewer: ViewerState) => void) | undefined>(undefined);

export interface DocumentViewProps {
  document: OpenDocument;
  /** What the "Changes" view compares with. */
  previous?: OpenDocument;
  /** Opens on this view instead of the tree. */
  initialView?: ViewId;
  /** Goes at the toolbar's end, before the menu: the status chip and "Resend with edits". */
  toolbarEnd?: ComponentChildren;
  /** Goes under the toolbar. */
  banner?: ComponentChildren;
  /** Added to the toolbar's menu. */
  menu?: readonly MenuEntry[];
}

function Messages({ viewer }: { viewer: ViewerState }): JSX.Element {
  const { faults, notices, interruption } = viewer.shown.value.status.value;
  return (
    <>
      {viewer.queryMessage.value}
      {viewer.substitute.value?.banner}
      {(interruption || faults.length + notices.length > 0) && <Findings viewer={viewer} />}
      {FEATURES.map(({ Notice }) => Notice && <Notice viewer={viewer} />)}
    </>
  );
}

function NoRows({ viewer }: { viewer: ViewerState }): JSX.Element {
  const { bytes, faults, interruption } = viewer.shown.value.status.value;
  if (faults.length === 0 && !interruption)
    return (
      <EmptyState title="Empty body">
        {bytes > 0 ? 'It holds only white space.' : 'There is nothing in it: 0 bytes.'}
      </EmptyState>
    );
  return (
    <EmptyState
      title="Nothing could be read as JSON"
      actions={<Button onClick={() => viewer.showRaw(0)}>Read it as text</Button>}
    >
      The message above says why.
    </EmptyState>
  );
}

function CurrentView({ viewer }: { viewer: ViewerState }): JSX.Element | null {
  const hasNoRows = useComputed(() => {
    const { done, rowCount } = viewer.shown.value.status.value;
    return done && rowCount === 0;
  });
  const view = VIEWS.find(({ id }) => id === viewer.view.value);
  if (hasNoRows.value && view?.id !== 'raw') return <NoRows viewer={viewer} />;
  return view ? <view.Component viewer={viewer} /> : null;
}

/** A whole document: toolbar, notices, the chosen view and the footer. It fills a flex column. */
export function DocumentView(props: DocumentViewProps): JSX.Element {
  const { document, previous, initialView, toolbarEnd, banner, menu = [] } = props;
  const [viewer] = useState(() => new ViewerState(document, COMMAND_GROUPS));
  viewer.host = useContext(HostContext);
  const listener = useContext(ViewerListener);
  const pane = FEATURES.find(({ pane }) => pane?.isShown(viewer))?.pane;

  useLayoutEffect(() => {
    viewer.setSource(reopened.get(document) ?? document);
    viewer.previous.value = previous;
    if (initialView) viewer.view.value = initialView;
  }, [document, previous, initialView]);

  useLayoutEffect(() => {
    const stopListening = listenForKeys(viewer);
    listener?.(viewer);
    for (const { attach } of FEATURES) attach?.(viewer)?.catch(() => undefined);
    return () => {
      stopListening();
      viewer.end();
    };
  }, []);

  const showMenu = (anchor: Element): void => {
    const own = menuEntries(viewer, 'main');
    openMenu('Document', menu.length > 0 ? [...menu, 'separator', ...own] : own, anchor);
  };
  return (
    <div ref={viewer.element} class="document-view column grow">
      <div class="bar document-toolbar">
        <Tabs
          label="View"
          tabs={VIEWS}
          selected={viewer.view.value}
          onSelect={(id) => (viewer.view.value = id)}
        />
        <div class="document-fields">{FEATURES.map(({ Field }) => Field && <Field viewer={viewer} />)}</div>
        <div class="inline document-actions">
          {toolbarEnd}
          <IconButton
            icon="more"
            label="Menu"
            aria-haspopup="menu"
            onClick={(event) => showMenu(event.currentTarget)}
          />
        </div>
      </div>
      {banner}
      <Messages viewer={viewer} />
      <Split
        label="Resize details"
        initialWidth={DETAILS_WIDTH}
        side={pane && <pane.Component viewer={viewer} />}
      >
        <CurrentView viewer={viewer} />
      </Split>
      <Footer viewer={viewer} />
    </div>
  );
}
