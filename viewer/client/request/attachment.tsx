import type { JSX } from 'preact';
import { formatBytes } from '../../../core/format-quantity';
import { base64Size, toBase64 } from '../../../core/http/base64';
import type { Attachment } from '../../../core/http/request';
import { pickFile } from '../../ui/files';
import { reportFailure } from '../../ui/toast';

/** A file is stored with its request, in drafts and history, and travels in messages of at most 64 MB. */
const MAX_FILE_BYTES = 25_000_000;

export function attachFile(attach: (file: Attachment) => void): void {
  reportFailure(async () => {
    const file = await pickFile();
    if (!file) return;
    if (file.size > MAX_FILE_BYTES)
      throw new Error(
        `${file.name} is ${formatBytes(file.size)}. A file can be ${formatBytes(MAX_FILE_BYTES)} at most.`,
      );
    attach({
      fileName: file.name,
      type: file.type,
      base64: toBase64(new Uint8Array(await file.arrayBuffer())),
    });
  });
}

export function AttachmentName({ file }: { file: Attachment }): JSX.Element {
  return (
    <span class="grow truncate" title={file.fileName}>
      {file.fileName} <span class="muted">{formatBytes(base64Size(file.base64))}</span>
    </span>
  );
}
