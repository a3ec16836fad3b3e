import type { JSX } from 'preact';
import { formatCount } from '../../../core/format-quantity';
import type { SearchScope } from '../../../core/search/search-query';
import type { ViewerState } from '../state/viewer-state';
import { IconButton } from '../../ui/button';
import { FieldFault } from '../../ui/field-fault';
import { Icon } from '../../ui/icon';
import { openMenu, type MenuEntry } from '../../ui/menu';
import { reportFailure } from '../../ui/toast';
import type { SearchResult, SearchState } from '../state/search-state';
import './search-field.css';

const SCOPES: [SearchScope, string][] = [
  ['both', 'Keys and values'],
  ['keys', 'Keys only'],
  ['values', 'Values only'],
];

function describe(result: SearchResult | undefined): string {
  if (!result) return '';
  if (result.current < 0) return result.isComplete ? 'No matches' : 'Searching…';
  return `${formatCount(result.current + 1)} of ${formatCount(result.count)}${result.isComplete ? '' : '+'}`;
}

function scopeEntries(search: SearchState): MenuEntry[] {
  return SCOPES.map(([scope, label]) => ({
    label,
    checked: search.query.value.scope === scope,
    run: () => search.change({ scope }),
  }));
}

export function SearchField({ viewer }: { viewer: ViewerState }): JSX.Element {
  const { search } = viewer;
  const { text, scope, matchCase, isRegex } = search.query.value;
  const step = (direction: 1 | -1): void => reportFailure(() => search.step(direction));

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    if (event.key === 'Enter') step(event.shiftKey ? -1 : 1);
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') step(event.key === 'ArrowUp' ? -1 : 1);
    else if (event.key === 'Escape') viewer.focusView();
    else return;
    event.preventDefault();
  };

  const toggle = (
    label: string,
    face: JSX.Element | string,
    isOn: boolean,
    flip: () => void,
  ): JSX.Element => (
    <button
      type="button"
      class="search-option"
      aria-label={label}
      title={label}
      aria-pressed={isOn}
      onClick={flip}
    >
      {face}
    </button>
  );

  const isPlain = !text && !matchCase && !isRegex && scope === 'both';
  return (
    <div class={isPlain ? 'search field plain' : 'search field'}>
      <Icon name="search" />
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        autocomplete="off"
        spellcheck={false}
        aria-invalid={Boolean(search.error.value)}
        value={text}
        onInput={(event) => search.change({ text: event.currentTarget.value })}
        onKeyDown={onKeyDown}
      />
      <span class="search-count" role="status">
        {describe(search.result.value)}
      </span>
      <span class="search-tools">
        {toggle('Match case', 'Aa', matchCase, () => search.change({ matchCase: !matchCase }))}
        {toggle('Regular expression', '.*', isRegex, () => search.change({ isRegex: !isRegex }))}
        <button
          type="button"
          class={scope === 'both' ? 'search-option' : 'search-option narrowed'}
          aria-label="Look in keys or values"
          title="Look in keys or values"
          aria-haspopup="menu"
          onClick={(event) => openMenu('Look in', scopeEntries(search), event.currentTarget)}
        >
          <Icon name="settings" />
        </button>
        {search.target.value.filter &&
          toggle(
            'Filter to matches',
            <Icon name="filter" />,
            search.filters.value,
            () => (search.filters.value = !search.filters.value),
          )}
        <IconButton icon="up" label="Previous match" onClick={() => step(-1)} />
        <IconButton icon="down" label="Next match" onClick={() => step(1)} />
      </span>
      {search.error.value && <FieldFault>{search.error.value}</FieldFault>}
    </div>
  );
}
