import { useEffect, useState } from 'preact/hooks';
import { describeError } from '../../core/describe-error';
import type { Channel } from '../../core/messages/channel';
import { subscribe } from '../service/connect';

interface LiveAnswer<Value> {
  /** Missing until the first answer. */
  value?: Value;
  failure?: string;
}

/** Asks the service worker, and again whenever the channel announces a change. `ask` must not change. */
export function useLiveAnswer<Value>(
  channel: Channel<unknown, 'changed'>,
  ask: () => Promise<Value>,
): LiveAnswer<Value> {
  const [answer, setAnswer] = useState<LiveAnswer<Value>>({});
  useEffect(() => {
    let asked = 0;
    let shown = 0;
    const refresh = async (): Promise<void> => {
      const turn = ++asked;
      const next = await ask().then(
        (value) => ({ value }),
        (error: unknown) => ({ failure: describeError(error) }),
      );
      if (turn < shown) return;
      shown = turn;
      setAnswer(next);
    };
    void refresh();
    return subscribe(channel, () => void refresh());
  }, []);
  return answer;
}
