import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { formatDuration } from '../../../core/format-quantity';
import type { HistorySummary } from '../../../core/saved/history';
import { matchWords } from '../../../core/saved/match-words';
import { hostAndPath } from '../../../core/saved/request-name';
import { preferences, setPreferences } from '../saved/environments';
import { storedHistory } from '../saved/read-library';
import { Button } from '../../ui/button';
import type { MenuEntry } from '../../ui/menu';
import { MenuButton } from '../../ui/menu-button';
import { EmptyState, Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { MethodLabel, shownMethod, StatusLabel } from '../tabs/labels';
import { SideList } from '../sidebar/side-list';
import { SideSection } from '../sidebar/side-section';
import { formatMoment } from '../../ui/format-moment';
import { compareEntries, deleteEntry, historyMenu, openEntry, saveEntry } from './history-actions';
import './history.css';

const ROW_HEIGHT = 44;

const filter = signal('');
const selectedId = signal<string>();
/** The first of two entries to compare, while the second is being chosen. */
const comparedId = signal<string>();

const rows = computed(() => {
  const matches = matchWords(filter.value);
  return (storedHistory.current.value ?? []).filter(({ searchText }) => matches(searchText));
});

function open({ id }: HistorySummary): Promise<void> {
  const first = comparedId.value;
  if (first === undefined || first === id) return openEntry(id);
  comparedId.value = undefined;
  return compareEntries(first, id);
}

function menuOf({ id }: HistorySummary): MenuEntry[] {
  return [
    { label: 'Open', shortcut: 'Enter', run: () => openEntry(id) },
    { label: 'Compare with…', run: () => (comparedId.value = id) },
    { label: 'Save to collection…', run: () => saveEntry(id) },
    'separator',
    { label: 'Delete', shortcut: 'Del', run: () => deleteEntry(id) },
  ];
}

function sectionMenu(): MenuEntry[] {
  const selected = rows.value.find(({ id }) => id === selectedId.value);
  const compare = {
    label: 'Compare selected with…',
    disabled: !selected,
    run: () => (comparedId.value = selected?.id),
  };
  return [compare, ...historyMenu()];
}

function renderRow({ method, url, status, startedAt, totalMs }: HistorySummary): JSX.Element {
  const { host, path } = hostAndPath(url);
  return (
    <div class="history-row grow" title={url}>
      <MethodLabel method={shownMethod({ method, url })} /> <span class="truncate">{path || '/'}</span>{' '}
      <StatusLabel status={status} />{' '}
      <span class="history-host side-detail truncate">
        {host}
        {status && totalMs !== undefined ? ` · ${formatDuration(totalMs)}` : ''}
      </span>{' '}
      <span class="side-detail">{formatMoment(startedAt)}</span>
    </div>
  );
}

function Banner(): JSX.Element | null {
  if (comparedId.value)
    return (
      <Note actions={<Button onClick={() => (comparedId.value = undefined)}>Cancel</Button>}>
        Choose the entry to compare it with.
      </Note>
    );
  if (preferences.value.keepHistory) return null;
  const turnOn = (): void => reportFailure(() => setPreferences({ keepHistory: true }));
  return <Note actions={<Button onClick={turnOn}>Turn on</Button>}>History is off.</Note>;
}

export function HistorySection(): JSX.Element {
  return (
    <SideSection
      noun="history"
      source={storedHistory}
      filter={filter}
      shown={rows.value.length}
      buttons={<MenuButton label="History actions" entries={sectionMenu} />}
      banner={<Banner />}
      empty={
        <EmptyState title="No history yet">
          {preferences.value.keepHistory
            ? 'Each request that you send is listed here with its response, and stays in this browser.'
            : 'Turn history on to list each request that you send.'}
        </EmptyState>
      }
    >
      <SideList
        label="History"
        role="listbox"
        rows={rows.value}
        rowHeight={ROW_HEIGHT}
        selectedId={selectedId.value}
        onSelect={(id) => (selectedId.value = id)}
        onOpen={open}
        menuOf={menuOf}
        renderRow={renderRow}
      />
    </SideSection>
  );
}
