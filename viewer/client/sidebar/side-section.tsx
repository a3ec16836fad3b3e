import type { Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { LiveValue } from '../../platform/live-value';
import { Button } from '../../ui/button';
import { Alert, EmptyState } from '../../ui/message';
import './sidebar.css';

interface SideSectionProps {
  /** What the section lists, in lower case. */
  noun: string;
  source: LiveValue<unknown>;
  filter: Signal<string>;
  buttons: ComponentChildren;
  /** How many rows pass the filter. */
  shown: number;
  /** Shown while nothing is stored. */
  empty: ComponentChildren;
  banner?: ComponentChildren;
  children: ComponentChildren;
}

/** A section's filter and buttons, and its loading, failed and empty states. */
export function SideSection(props: SideSectionProps): JSX.Element {
  const { noun, source, filter, buttons, shown, empty, banner, children } = props;
  useLayoutEffect(() => void source.load(), [source]);
  const loaded = source.current.value !== undefined;
  const failure = source.failure.value;
  const nothing = filter.value.trim() ? (
    <EmptyState
      title="No matches"
      actions={<Button onClick={() => (filter.value = '')}>Clear filter</Button>}
    >
      Nothing in {noun} has all of these words.
    </EmptyState>
  ) : (
    empty
  );
  return (
    <div class="side-section column grow" aria-busy={!loaded && !failure}>
      <div class="bar">
        <input
          type="search"
          class="field grow"
          aria-label={`Filter ${noun}`}
          placeholder={`Filter ${noun}`}
          value={filter.value}
          onInput={(event) => (filter.value = event.currentTarget.value)}
        />
        {buttons}
      </div>
      {failure && (
        <Alert actions={<Button onClick={() => void source.refresh()}>Try again</Button>}>{failure}</Alert>
      )}
      {banner}
      {loaded && (shown ? children : nothing)}
    </div>
  );
}
