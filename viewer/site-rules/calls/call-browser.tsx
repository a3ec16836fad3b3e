import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { CallSource, OpenedCall } from '../../../core/calls/call-source';
import { previousCall } from '../../../core/calls/previous-call';
import { formatCount, plural } from '../../../core/format-quantity';
import { withJsonBody } from '../../../core/http/change-body';
import type { RequestDraft } from '../../../core/http/request';
import { filterCalls } from '../../../core/rules/filter-calls';
import type { CallId, CallSummary } from '../../../core/rules/recorded-call';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';
import { EmptyState, Note } from '../../ui/message';
import { keyOf } from '../../ui/read-key';
import { Split } from '../../ui/split';
import { useShortcut } from '../../ui/use-shortcut';
import { callMenu, exportCalls, openCall } from './call-actions';
import { CallList } from './call-list';
import { CallPane, type CallTab } from './call-pane';
import './calls.css';
import { StandingControls } from './standing-controls';
import { useBodySearch } from './use-body-search';

export type Resend = (request: RequestDraft, call: OpenedCall, id: CallId) => unknown;

interface CallBrowserProps {
  /** The accessible names of its parts. */
  labels: { whole: string; list: string; call: string; menu: string };
  source: CallSource;
  /** Oldest first. */
  calls: readonly CallSummary[];
  /** URLs on it are shown without it. */
  origin: string | undefined;
  /** Goes at the toolbar's start. */
  toolbarStart: ComponentChildren;
  /** Follows the count of calls. */
  countNote?: string;
  /** Added to the toolbar's menu. */
  menu?: readonly MenuEntry[];
  /** Goes under the toolbar. */
  banner: ComponentChildren;
  /** Stands in for a list with no calls. */
  empty: ComponentChildren;
  /** Of the width, for the selected call. */
  paneShare: number;
  /** It keeps its state, and takes no keys. */
  isHidden?: boolean;
  onResend: Resend;
}

/** A list of calls with its filter and search, beside the selected call. The recording and DevTools share it. */
export function CallBrowser(props: CallBrowserProps): JSX.Element {
  const { labels, source, calls, origin, menu = [], isHidden, onResend } = props;
  const element = useRef<HTMLElement>(null);
  const [filter, setFilter] = useState('');
  const [searchText, setSearchText] = useState('');
  const [selectedId, setSelectedId] = useState<CallId>();
  const [tab, setTab] = useState<CallTab>('response');
  const [controls] = useState(() => ({ response: new StandingControls(), request: new StandingControls() }));

  const sought = searchText.trim();
  const filtered = useMemo(() => filterCalls(calls, filter), [calls, filter]);
  const search = useBodySearch(source, filtered, sought);
  const listed = search ? filtered.filter(({ id }) => search.hits.has(id)) : filtered;
  const unsearched = search ? filtered.filter(({ lacksBody }) => lacksBody).length : 0;
  const selected = calls.find(({ id }) => id === selectedId);
  const previous = useMemo(() => selected && previousCall(calls, selected), [selected]);

  const hitSide = selected && search?.hits.get(selected.id)?.side;
  useLayoutEffect(() => {
    if (hitSide) setTab(hitSide);
    if (hitSide || !sought) for (const side of Object.values(controls)) side.seek(sought);
  }, [selectedId, hitSide, sought]);

  const find = (selector: string): HTMLElement | null | undefined => element.current?.querySelector(selector);
  const focusList = (): void => find('[role=listbox]')?.focus();
  const focusCall = (): void =>
    (find('.call-pane :is(.scroller, [role=region])') ?? find('.call-pane [aria-selected=true]'))?.focus();
  const focusSearch = (): void => {
    const field = element.current?.querySelector<HTMLInputElement>('.call-search');
    field?.focus();
    field?.select();
  };
  const step = (by: 1 | -1): void => {
    const at = listed.findIndex(({ id }) => id === selectedId);
    setSelectedId((at < 0 ? listed.at(by > 0 ? 0 : -1) : listed[at + by])?.id ?? selectedId);
  };
  const whileShown = (key: string): string => (isHidden ? '' : key);
  useShortcut(whileShown('Alt+ArrowDown'), () => step(1));
  useShortcut(whileShown('Alt+ArrowUp'), () => step(-1));
  useShortcut(whileShown('Mod+Shift+f'), focusSearch);
  // Beside a call, this key searches its document.
  useShortcut(whileShown(selected ? '' : 'Mod+f'), focusSearch);
  const onFieldKey = (event: KeyboardEvent): void => {
    const key = event.isComposing ? '' : keyOf(event);
    if (key === 'Enter' || key === 'Shift+Enter') step(event.shiftKey ? -1 : 1);
    else if (key === 'ArrowDown') {
      if (!selected || !listed.includes(selected)) step(1);
      focusList();
    } else return;
    event.preventDefault();
  };

  const resend = async (call: CallSummary, json?: string): Promise<unknown> => {
    const opened = await openCall(source, call);
    const { request } = opened.exchange;
    return onResend(json === undefined ? request : withJsonBody(request, json), opened, call.id);
  };
  const compare = (): void => {
    setTab('response');
    controls.response.show('changes');
  };
  const actionsOf = (call: CallSummary): MenuEntry[] =>
    callMenu(source, call, previousCall(calls, call) && compare);
  const listMenu = (): MenuEntry[] => [
    {
      label: `Export ${plural(listed.length, 'call')} as HAR…`,
      disabled: listed.length === 0,
      run: () => exportCalls(source, listed),
    },
    ...menu,
  ];

  const pane = selected && (
    <CallPane
      label={labels.call}
      source={source}
      summary={selected}
      previous={previous}
      tab={tab}
      controls={controls}
      menu={() => actionsOf(selected)}
      onTab={setTab}
      onResend={(json) => resend(selected, json)}
      onClose={() => {
        setSelectedId(undefined);
        focusList();
      }}
    />
  );
  const share = filter || search ? `${formatCount(listed.length)} of ` : '';
  return (
    <section ref={element} class="call-browser column grow" aria-label={labels.whole} hidden={isHidden}>
      <div class="bar call-toolbar">
        {props.toolbarStart}
        <input
          class="field"
          type="search"
          aria-label="Filter calls"
          placeholder="Filter: POST orders 4xx -health"
          spellcheck={false}
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
          onKeyDown={onFieldKey}
        />
        <input
          class="field call-search"
          type="search"
          aria-label="Search all bodies"
          aria-keyshortcuts="Control+Shift+F Meta+Shift+F"
          placeholder="Search all bodies"
          spellcheck={false}
          value={searchText}
          onInput={(event) => setSearchText(event.currentTarget.value)}
          onKeyDown={onFieldKey}
        />
        <span class="muted truncate call-count" aria-live={share ? 'polite' : undefined}>
          {search?.isComplete === false ? 'Searching…' : share + plural(calls.length, 'call')}
          {props.countNote}
        </span>
        <MenuButton label={labels.menu} entries={listMenu} />
      </div>
      {props.banner}
      <Split label={`Resize the ${labels.call.toLowerCase()}`} initialWidth={props.paneShare} side={pane}>
        {listed.length > 0 ? (
          <CallList
            label={labels.list}
            calls={listed}
            origin={origin}
            hits={search?.hits}
            selected={selectedId}
            onSelect={setSelectedId}
            onEnter={focusCall}
            menuOf={(call) => [{ label: 'Resend with edits', run: () => resend(call) }, ...actionsOf(call)]}
          />
        ) : calls.length === 0 ? (
          props.empty
        ) : filtered.length === 0 ? (
          <EmptyState title="No call matches the filter">
            It looks at the method, URL, operation, status and rules of each call.
          </EmptyState>
        ) : (
          search?.isComplete && (
            <EmptyState title="No body holds this text">
              The responses and requests of {plural(filtered.length, 'call')} were searched.
            </EmptyState>
          )
        )}
        {unsearched > 0 && <Note>{plural(unsearched, 'body is', 'bodies are')} missing or cut short.</Note>}
      </Split>
    </section>
  );
}
