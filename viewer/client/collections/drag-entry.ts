import { signal } from '@preact/signals';
import type { HTMLAttributes } from 'preact';
import { locate, type Place } from '../../../core/saved/outline';
import type { OutlineRow } from '../../../core/saved/outline-rows';
import { reportFailure } from '../../ui/toast';
import { moveTo } from './collection-actions';

type Zone = 'before' | 'into' | 'after';

/** A type of its own, so that no text field takes the drop. */
const DRAG_TYPE = 'application/x-verbatim-json-entry';

let dragged: OutlineRow | undefined;
const hovered = signal<{ id: string; zone: Zone }>();

function zoneAt(row: OutlineRow, event: DragEvent & { currentTarget: Element }): Zone | undefined {
  if (!dragged || locate([dragged.entry], row.id)) return undefined;
  const { top, height } = event.currentTarget.getBoundingClientRect();
  const down = (event.clientY - top) / height;
  const side = down < 0.5 ? 'before' : 'after';
  if (dragged.entry.kind === 'collection') return row.entry.kind === 'collection' ? side : undefined;
  if (row.entry.kind === 'request') return side;
  const atEdge = down < 0.25 || (down > 0.75 && !row.expanded);
  return row.entry.kind === 'folder' && atEdge ? side : 'into';
}

function placeAt({ id, parentId, siblings, at }: OutlineRow, zone: Zone): Place {
  if (zone === 'into') return { parentId: id };
  return { parentId, beforeId: zone === 'before' ? id : siblings[at + 1]?.id };
}

/** Lets a row be dragged, and dropped beside or into another. */
export function dragAttributes(row: OutlineRow): HTMLAttributes<HTMLDivElement> & { 'data-drop'?: Zone } {
  const end = (): void => (dragged = hovered.value = undefined);
  return {
    draggable: true,
    'data-drop': hovered.value?.id === row.id ? hovered.value.zone : undefined,
    onDragStart(event) {
      dragged = row;
      event.dataTransfer?.setData(DRAG_TYPE, row.id);
    },
    onDragOver(event) {
      const zone = event.dataTransfer?.types.includes(DRAG_TYPE) ? zoneAt(row, event) : undefined;
      if (zone) event.preventDefault();
      if (hovered.value?.id !== row.id || hovered.value.zone !== zone)
        hovered.value = zone && { id: row.id, zone };
    },
    onDrop(event) {
      const id = event.dataTransfer?.getData(DRAG_TYPE);
      const zone = zoneAt(row, event);
      if (id && zone) reportFailure(() => moveTo(id, placeAt(row, zone)));
      end();
    },
    onDragEnd: end,
  };
}
