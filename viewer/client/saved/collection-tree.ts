import { batch, computed, signal } from '@preact/signals';
import { locate } from '../../../core/saved/outline';
import { outlineRows } from '../../../core/saved/outline-rows';
import { storedOutline } from './read-library';

export const filter = signal('');
export const selectedId = signal<string>();

/** What the user has opened or closed. A filter opens every branch, and has exceptions of its own. */
const browsing = signal<ReadonlyMap<string, boolean>>(new Map());
const filtering = signal<ReadonlyMap<string, boolean>>(new Map());
const isFiltering = computed(() => Boolean(filter.value.trim()));

export const outline = computed(() => storedOutline.current.value ?? []);

export const rows = computed(() => {
  const exceptions = isFiltering.value ? filtering.value : browsing.value;
  const collectionIds = new Set(outline.value.map(({ id }) => id));
  const isExpanded = (id: string): boolean =>
    exceptions.get(id) ?? (isFiltering.value || collectionIds.has(id));
  return outlineRows(outline.value, isExpanded, filter.value);
});

export function setExpanded(id: string, expanded: boolean): void {
  const exceptions = isFiltering.value ? filtering : browsing;
  exceptions.value = new Map(exceptions.value).set(id, expanded);
}

/** Selects an entry that was just written, and opens the branches above it. */
export async function reveal(id: string): Promise<void> {
  await storedOutline.refresh();
  batch(() => {
    for (const ancestor of locate(outline.value, id)?.ancestors ?? []) setExpanded(ancestor.id, true);
    selectedId.value = id;
    if (!rows.value.some((row) => row.id === id)) filter.value = '';
  });
}
