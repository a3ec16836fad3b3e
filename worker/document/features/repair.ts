import { describeError } from '../../../core/describe-error';
import { formatBytes } from '../../../core/format-quantity';
import type { RepairCalls } from '../../../core/messages/tree';
import type { Feature } from '../engine/call-context';
import { DisposableWorker } from '../engine/disposable-worker';

const LARGEST_BYTES = 20e6;

const feature: Feature<RepairCalls> = {
  async repair({ document, signal, addDocument }) {
    const { buffer } = document.index;
    if (buffer.length > LARGEST_BYTES)
      throw new Error(`Only documents up to ${formatBytes(LARGEST_BYTES)} can be repaired.`);
    const worker = new DisposableWorker<string, string>('repair-worker.js');
    signal.addEventListener('abort', () => worker.dispose());
    try {
      return addDocument(await worker.run(buffer.text(...document.content.jsonRange)));
    } catch (error) {
      const reason = describeError(error).replace(/^Uncaught \w*:? /, '');
      throw new Error(`This text cannot be repaired: ${reason}.`, { cause: error });
    } finally {
      worker.dispose();
    }
  },
};
export default feature;
