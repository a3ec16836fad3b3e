import { signal, untracked, type Signal } from '@preact/signals';
import { createRef } from 'preact';
import { diffChannel } from '../../../core/messages/diff';
import type { Load } from '../../../core/messages/keeping';
import { unpack } from '../reload/previous-load';
import { formatMoment } from '../../ui/format-moment';
import { copyOrSave } from '../../ui/copy-or-save';
import { fileNameOf } from '../state/connection/file-name';
import type { OpenDocument } from '../state/connection/open-document';
import { withProgress } from '../state/connection/with-progress';
import type { ViewerState } from '../state/viewer-state';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { pickFile } from '../../ui/files';
import { showOverlay } from '../../ui/overlay';
import { DiffState } from './diff-state';

const diffs = new WeakMap<OpenDocument, Signal<DiffState | undefined>>();
/** Outlasts the dialog, so that a text with a fault can be mended. */
let lastPasted = '';

/** The comparison that a viewer's document is in, if any. */
export function diffOf({ source }: ViewerState): Signal<DiffState | undefined> {
  const diff = diffs.get(source.value) ?? signal<DiffState>();
  diffs.set(source.value, diff);
  return diff;
}

function compareWith(viewer: ViewerState, other: OpenDocument | Blob, name: string): void {
  stopComparing(viewer);
  diffOf(viewer).value = untracked(() => new DiffState(viewer.source.value, other, name));
  viewer.view.value = 'changes';
}

export function stopComparing(viewer: ViewerState): void {
  diffOf(viewer).peek()?.end();
  diffOf(viewer).value = undefined;
}

export function compareWithPrevious(viewer: ViewerState): void {
  if (viewer.previous.value) compareWith(viewer, viewer.previous.value, 'the previous response');
}

export async function compareWithLoad(viewer: ViewerState, load: Load): Promise<void> {
  const [source, view] = [viewer.source.peek(), viewer.view.peek()];
  const before = await unpack(load);
  if (source === viewer.source.peek() && view === viewer.view.peek())
    compareWith(viewer, before, `the previous load, ${formatMoment(load.loadedAt)}`);
}

export async function compareWithFile(viewer: ViewerState): Promise<void> {
  const file = await pickFile();
  if (file) compareWith(viewer, file, file.name);
}

export function compareWithPasted(viewer: ViewerState): void {
  const field = createRef<HTMLTextAreaElement>();
  showOverlay((close) => {
    const compare = (): void => {
      lastPasted = field.current?.value ?? '';
      close();
      compareWith(viewer, new Blob([lastPasted]), 'pasted text');
    };
    return (
      <Dialog
        title="Compare with pasted text"
        onClose={close}
        actions={
          <Button look="primary" onClick={compare}>
            Compare
          </Button>
        }
      >
        <textarea
          ref={field}
          class="field code"
          rows={14}
          aria-label="Earlier JSON"
          placeholder="Paste the earlier JSON here"
          spellcheck={false}
          defaultValue={lastPasted}
        />
      </Dialog>
    );
  });
}

export async function copyPatch(viewer: ViewerState): Promise<void> {
  const document = viewer.source.value;
  const patch = await withProgress('Writing the patch', (options) =>
    document.use(diffChannel, options).patch(),
  );
  await copyOrSave(patch, 'JSON Patch', fileNameOf(document.name, 'patch'));
}

export async function showChange(viewer: ViewerState): Promise<void> {
  const diff = diffOf(viewer).value;
  if (!diff?.result.value) return;
  viewer.setSubstitute(undefined);
  await viewer.showNode(await diff.calls.nodeOf(diff.current.value));
}
