import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from '../../ui/button';
import { Icon } from '../../ui/icon';
import { openMenu } from '../../ui/menu';
import { MethodLabel } from './labels';
import { activate, activeTab, closeTab, openTabs, type WorkbenchTab } from './open-tabs';
import './tab-strip.css';

const MIDDLE_BUTTON = 1;

function showMenu(event: MouseEvent, tab: WorkbenchTab): void {
  event.preventDefault();
  const others = openTabs.value.filter((other) => other !== tab && !other.unsaved);
  const entries = [
    { label: 'Close', run: () => closeTab(tab) },
    { label: 'Close others without edits', disabled: !others.length, run: () => others.forEach(closeTab) },
  ];
  openMenu('Tab', entries, event);
}

function StripItem({ tab, active }: { tab: WorkbenchTab; active: boolean }): JSX.Element {
  const ref = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => {
    const item = ref.current;
    if (!active || !item?.parentElement) return;
    // An observer reports at once, and again whenever the strip's width changes.
    const observer = new ResizeObserver(() => item.scrollIntoView({ inline: 'nearest', block: 'nearest' }));
    observer.observe(item.parentElement);
    return () => observer.disconnect();
  }, [active]);
  return (
    <li
      ref={ref}
      class="strip-item"
      onAuxClick={(event) => event.button === MIDDLE_BUTTON && closeTab(tab)}
      onContextMenu={(event) => showMenu(event, tab)}
    >
      <button
        type="button"
        class="strip-title"
        aria-current={active}
        title={tab.title}
        onClick={() => activate(tab)}
      >
        {'method' in tab.mark ? <MethodLabel method={tab.mark.method} /> : <Icon name={tab.mark.icon} />}
        <span class="truncate">{tab.title}</span>
        {tab.unsaved && <span class="strip-unsaved" role="img" aria-label="Unsaved" />}
      </button>
      <IconButton icon="close" label={`Close ${tab.title}`} onClick={() => closeTab(tab)} />
    </li>
  );
}

/** Buttons in a list, not a `tablist`: a `tab` may not hold a button that closes it. */
export function TabStrip({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <nav class="strip" aria-label="Open tabs">
      <ul>
        {openTabs.value.map((tab) => (
          <StripItem key={tab.id} tab={tab} active={tab === activeTab.value} />
        ))}
      </ul>
      {children}
    </nav>
  );
}
