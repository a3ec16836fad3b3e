import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { EmptyState } from '../../ui/message';
import { openFiles, openText } from './document-tab';

const dragging = signal(false);

/** The start of an object or array, but not of a `{{variable}}` or an IPv6 address. */
const STARTS_AS_JSON = /^\s*(\{\s*["}]|\[(?![\da-f]*:))/i;

const carriesFiles = (event: DragEvent): boolean => Boolean(event.dataTransfer?.types.includes('Files'));

/** A file field takes its own drops, and so does whatever prevented the default. */
const isClaimed = ({ defaultPrevented, target }: Event): boolean =>
  defaultPrevented || (target instanceof HTMLInputElement && target.type === 'file');

function onDragOver(event: DragEvent): void {
  dragging.value = carriesFiles(event) && !isClaimed(event);
  if (dragging.value) event.preventDefault();
}

function onDrop(event: DragEvent): void {
  dragging.value = false;
  if (!carriesFiles(event) || isClaimed(event)) return;
  event.preventDefault();
  openFiles(event.dataTransfer?.files ?? []);
}

const isUrlField = (target: EventTarget | null): target is HTMLTextAreaElement =>
  target instanceof HTMLTextAreaElement && target.ariaLabel === 'URL';

/** Text that is pasted into a field belongs there, unless it is JSON and the field is an empty URL. */
function wantsDocument({ target }: Event, text: string): boolean {
  if (isUrlField(target)) return !target.value && STARTS_AS_JSON.test(text);
  return !(target instanceof Element && target.closest('input, textarea, [contenteditable]'));
}

function onPaste(event: ClipboardEvent): void {
  if (event.defaultPrevented || !event.clipboardData || document.querySelector('dialog[open]')) return;
  const { files } = event.clipboardData;
  const text = event.clipboardData.getData('text/plain');
  // Office programs put a picture of the copied text on the clipboard too.
  const documents = [...files].filter(({ type }) => !type.startsWith('image/'));
  if (documents.length) openFiles(documents);
  else if (text.trim() && wantsDocument(event, text)) openText(text);
  else return;
  event.preventDefault();
}

export function acceptDropsAndPastes(): void {
  addEventListener('dragover', onDragOver);
  addEventListener('dragleave', ({ relatedTarget }) => (dragging.value &&= Boolean(relatedTarget)));
  addEventListener('drop', onDrop);
  // The URL field would itself refuse JSON, so it is asked second.
  addEventListener('paste', (event) => isUrlField(event.target) && onPaste(event), { capture: true });
  addEventListener('paste', onPaste);
}

export function DropHint(): JSX.Element | null {
  if (!dragging.value) return null;
  return (
    <div class="workbench-drop column">
      <EmptyState title="Drop to open">
        JSON, JSON Lines or a .gz of either. The file stays on this computer.
      </EmptyState>
    </div>
  );
}
