import { useEffect, useState } from 'preact/hooks';
import { describeError } from '../../core/describe-error';

export interface Answer<Value> {
  value?: Value;
  failure?: string;
}

/** Asks again when `inputs` change. The last answer stays until the next is there, so nothing flickers. */
export function useAnswer<Value>(
  ask: (signal: AbortSignal) => Promise<Value>,
  inputs: unknown[],
): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value>>({});
  useEffect(() => {
    const asking = new AbortController();
    const settle = (next: Answer<Value>): void => void (asking.signal.aborted || setAnswer(next));
    ask(asking.signal).then(
      (value) => settle({ value }),
      (error: unknown) => settle({ failure: describeError(error) }),
    );
    return () => asking.abort();
  }, inputs);
  return answer;
}
