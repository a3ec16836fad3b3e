import { formatBytes } from '../../../core/format-quantity';
import type { Imported } from '../../../core/import-export/import-file';
import type { ImportOrder, ImportReply } from '../../../core/messages/jobs';
import { startJobWorker } from '../../platform/extension';

/** The file becomes one string, and a JavaScript engine holds none of much over 500 MB. */
const LARGEST_FILE_BYTES = 500_000_000;

export async function readInWorker(order: ImportOrder, signal?: AbortSignal): Promise<Imported> {
  const { file } = order;
  if (file.size > LARGEST_FILE_BYTES) {
    throw new Error(
      `The file has ${formatBytes(file.size)}, and the limit is ${formatBytes(LARGEST_FILE_BYTES)}.`,
    );
  }
  const worker = startJobWorker('read-import.js');
  const reply = await new Promise<ImportReply>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<ImportReply>) => resolve(data);
    worker.onerror = worker.onmessageerror = () =>
      resolve({ failure: 'The reader stopped. The file may be too large.' });
    signal?.addEventListener('abort', () => resolve({ failure: 'The import was cancelled.' }));
    worker.postMessage(order);
  });
  worker.terminate();
  if ('failure' in reply) throw new Error(reply.failure);
  return reply.imported;
}
