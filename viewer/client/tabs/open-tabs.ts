import { batch, computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { IconName } from '../../ui/icon';

/** Something open in the workbench. Only the active tab is rendered, so a tab's state lives in this object. */
export interface WorkbenchTab {
  readonly id: string;
  readonly title: string;
  /** Goes before the title. */
  readonly mark: { method: string } | { icon: IconName };
  /** The id of the stored thing that it shows. */
  readonly subjectId?: string;
  readonly unsaved?: boolean;
  /** It was only looked at, so the next thing that is opened from a list may take its place. */
  readonly passing?: boolean;
  render(): JSX.Element;
  close?(): void;
}

export const openTabs = signal<readonly WorkbenchTab[]>([]);
const activeId = signal<string>();

export const activeTab = computed(() => openTabs.value.find(({ id }) => id === activeId.value));

export const SECTIONS = [
  { id: 'history', label: 'History' },
  { id: 'collections', label: 'Collections' },
  { id: 'environments', label: 'Environments' },
  { id: 'site-rules', label: 'Site rules' },
] as const;
export type Section = (typeof SECTIONS)[number]['id'];

export const section = signal<Section>('history');

/** Site rules fill the window, so showing a tab leaves them. */
export function activate(tab: WorkbenchTab): void {
  batch(() => {
    activeId.value = tab.id;
    if (section.value === 'site-rules') section.value = 'history';
  });
}

/** Adds a tab without leaving the site rules. */
export function addTab(tab: WorkbenchTab, active: boolean): void {
  batch(() => {
    openTabs.value = [...openTabs.value, tab];
    if (active || activeId.value === undefined) activeId.value = tab.id;
  });
}

export function openTab(tab: WorkbenchTab): void {
  batch(() => {
    addTab(tab, true);
    activate(tab);
  });
}

/** Takes the place of a tab of the same kind that was only looked at, so that browsing a list leaves no trail. */
export function browseTo(tab: WorkbenchTab): void {
  const passed = activeTab.value;
  if (!passed?.passing || passed.constructor !== tab.constructor) return openTab(tab);
  batch(() => {
    openTabs.value = openTabs.value.map((open) => (open === passed ? tab : open));
    activate(tab);
  });
  passed.close?.();
}

/** Shows the tab of a stored thing, if one is open. */
export function activateSubject(id: string): boolean {
  const open = openTabs.value.find(({ subjectId }) => subjectId === id);
  if (open) activate(open);
  return Boolean(open);
}

export function closeTab(tab: WorkbenchTab): void {
  const at = openTabs.value.indexOf(tab);
  if (at < 0) return;
  const rest = openTabs.value.toSpliced(at, 1);
  batch(() => {
    if (activeId.value === tab.id) activeId.value = (rest[at] ?? rest.at(-1))?.id;
    openTabs.value = rest;
  });
  tab.close?.();
}
