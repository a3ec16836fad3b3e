import type { ComponentChildren, JSX } from 'preact';

export interface Tab<Id extends string> {
  id: Id;
  label: string;
  /** Shown after the label, and left out of the accessible name. */
  badge?: ComponentChildren;
}

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly Tab<Id>[];
  selected: Id;
  onSelect: (id: Id) => void;
}

export function Tabs<Id extends string>({ label, tabs, selected, onSelect }: TabsProps<Id>): JSX.Element {
  const onKeyDown = (event: KeyboardEvent, at: number): void => {
    const targets: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined || !(event.currentTarget instanceof Element)) return;
    event.preventDefault();
    const buttons = [...(event.currentTarget.parentElement?.querySelectorAll('button') ?? [])];
    const next = buttons.at(target % buttons.length);
    next?.focus();
    next?.click();
  };
  return (
    <div class="tabs" role="tablist" aria-label={label}>
      {tabs.map((tab, at) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          class="button quiet"
          aria-selected={tab.id === selected}
          tabIndex={tab.id === selected ? 0 : -1}
          onClick={() => onSelect(tab.id)}
          onKeyDown={(event) => onKeyDown(event, at)}
        >
          {tab.label}
          {Boolean(tab.badge) && (
            <span class="badge" aria-hidden="true">
              {tab.badge}
            </span>
          )}
        </button>
      ))}
    </div>
  );
}
