import { copyOrSave } from '../../ui/copy-or-save';
import { bytesToSave } from '../state/changed-bytes';
import { fileNameOf } from '../state/connection/file-name';
import type { OpenDocument } from '../state/connection/open-document';
import type { ViewerState } from '../state/viewer-state';
import { saveFile } from '../../ui/files';
import { rawOf, type Form } from './raw-state';

export function fileName({ status, name }: OpenDocument): string {
  const { isRecordList, rowCount } = status.value;
  return fileNameOf(name, undefined, isRecordList ? 'jsonl' : rowCount > 0 ? 'json' : 'txt');
}

export async function showForm(viewer: ViewerState, form: Form): Promise<void> {
  const raw = rawOf(viewer.shown.value);
  const obstacle = form !== 'received' && raw.obstacle.value;
  if (obstacle) throw new Error(`${obstacle} It can be shown only as received.`);
  viewer.view.value = 'raw';
  await raw.setForm(form);
}

export function toggleWrap({ shown }: ViewerState): void {
  const { wraps } = rawOf(shown.value);
  wraps.value = !wraps.value;
}

export async function copyAll(viewer: ViewerState): Promise<void> {
  await copyOrSave(await rawOf(viewer.shown.value).text(), 'Text', fileName(viewer.shown.value));
}

/** As received means the very bytes, in their own encoding. */
export async function saveText(viewer: ViewerState): Promise<void> {
  const raw = rawOf(viewer.shown.value);
  saveFile(
    await (raw.form.value === 'received' ? bytesToSave(raw.document) : raw.text()),
    fileName(raw.document),
  );
}
