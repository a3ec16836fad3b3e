import { withoutFragment } from '../../../core/http/without-fragment';
import type { Path } from '../../../core/json/path';
import { formatPath, type PathSyntax } from '../../../core/json/path-syntax';
import { valueChannel } from '../../../core/messages/tree';
import { bytesToSave } from '../state/changed-bytes';
import { fileNameOf } from '../state/connection/file-name';
import { withProgress } from '../state/connection/with-progress';
import { settings } from '../../platform/settings';
import type { ViewerState } from '../state/viewer-state';
import { copyText } from '../../ui/clipboard';
import { saveFile } from '../../ui/files';
import { copyOrSave } from '../../ui/copy-or-save';

async function selectedPath({ tree, substitute }: ViewerState): Promise<Path> {
  const node = await tree.value.settledNode();
  return (await substitute.value?.sourcePath?.(node)) ?? tree.value.calls.path(node);
}

async function selectedValue(viewer: ViewerState, form: 'text' | 'json', indent: string): Promise<Blob> {
  const tree = viewer.tree.value;
  const node = await tree.settledNode();
  return withProgress('Writing the value', (options) =>
    tree.document.use(valueChannel, options)[form](node, indent),
  );
}

async function copySelected(viewer: ViewerState, form: 'text' | 'json', indent: string): Promise<void> {
  await copyOrSave(await selectedValue(viewer, form, indent), 'Value', fileNameOf(viewer.shown.value.name));
}

export async function copyPath(
  viewer: ViewerState,
  syntax: PathSyntax = settings.value.pathSyntax,
): Promise<void> {
  await copyText(formatPath(await selectedPath(viewer), syntax), 'Path');
}

export async function copyKey(viewer: ViewerState): Promise<void> {
  await copyText(String((await selectedPath(viewer)).at(-1)), 'Key');
}

export async function copyLink(viewer: ViewerState): Promise<void> {
  const pointer = formatPath(await selectedPath(viewer), 'pointer');
  const fragment = encodeURI(pointer.toWellFormed()).replaceAll('#', '%23');
  await copyText(`${withoutFragment(viewer.shown.value.name)}#${fragment}`, 'Link');
}

/** A string is copied as its text, without quotes. */
export async function copyValue(viewer: ViewerState): Promise<void> {
  await copySelected(viewer, 'text', settings.value.indent);
}

export async function copyMinified(viewer: ViewerState): Promise<void> {
  await copySelected(viewer, 'json', '');
}

export async function saveNode(viewer: ViewerState): Promise<void> {
  const lastStep = (await selectedPath(viewer)).at(-1);
  const value = await selectedValue(viewer, 'json', settings.value.indent);
  saveFile(value, fileNameOf(viewer.shown.value.name, lastStep));
}

export async function saveDocument({ shown }: ViewerState): Promise<void> {
  const { isRecordList } = shown.value.status.value;
  saveFile(
    await bytesToSave(shown.value),
    fileNameOf(shown.value.name, undefined, isRecordList ? 'jsonl' : 'json'),
  );
}
