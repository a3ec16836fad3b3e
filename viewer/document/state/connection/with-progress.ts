import { signal } from '@preact/signals';
import { toast } from '../../../ui/toast';
import type { CallOptions } from './worker-connection';

const NOTICEABLE_MS = 300;

/** Runs a call to the document worker. If it takes a while, a toast shows its progress and offers to cancel. */
export async function withProgress<Result>(
  doing: string,
  call: (options: CallOptions) => Promise<Result>,
): Promise<Result> {
  const cancel = new AbortController();
  const text = signal(`${doing}…`);
  let close: (() => void) | undefined;
  const timer = setTimeout(() => {
    close = toast(text, { lasting: true, action: { label: 'Cancel', run: () => cancel.abort() } });
  }, NOTICEABLE_MS);
  try {
    const onProgress = (fraction: number): void =>
      void (text.value = `${doing}… ${Math.round(fraction * 100)}%`);
    return await call({ signal: cancel.signal, onProgress });
  } finally {
    clearTimeout(timer);
    close?.();
  }
}
