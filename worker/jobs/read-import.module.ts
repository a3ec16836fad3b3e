// A worker, because parsing a HAR log of 100 MB would freeze the page.
import { describeError } from '../../core/describe-error';
import { readImport } from '../../core/import-export/import-file';
import type { ImportReply } from '../../core/messages/jobs';

async function answer(file: Blob): Promise<ImportReply> {
  try {
    const fileName = file instanceof File ? file.name : '';
    return { imported: await readImport(new Uint8Array(await file.arrayBuffer()), fileName) };
  } catch (error) {
    return { failure: describeError(error) };
  }
}

addEventListener(
  'message',
  ({ data }: MessageEvent<Blob>) => void answer(data).then((reply) => postMessage(reply)),
);
