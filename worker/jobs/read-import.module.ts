// A worker, because parsing a HAR log of 100 MB would freeze the page.
import { describeError } from '../../core/describe-error';
import { readImport } from '../../core/import-export/import-file';
import type { ImportOrder, ImportReply } from '../../core/messages/jobs';

const bytesOf = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

async function answer({ file, url, linked: files }: ImportOrder): Promise<ImportReply> {
  try {
    const linked = new Map<string, Uint8Array>();
    await Promise.all(
      Array.from(files ?? [], async ([address, one]) => linked.set(address, await bytesOf(one))),
    );
    return { imported: await readImport(await bytesOf(file), file.name, { url, linked }) };
  } catch (error) {
    return { failure: describeError(error) };
  }
}

addEventListener(
  'message',
  ({ data }: MessageEvent<ImportOrder>) => void answer(data).then((reply) => postMessage(reply)),
);
