import { useEffect, useMemo } from 'preact/hooks';
import type { Channel } from '../../core/messages/channel';
import { createLiveValue } from './live-value';
import { subscribe } from './connect';

/** Asks the service worker, and again whenever the channel announces a change. `ask` must not change. */
export function useLiveAnswer<Value>(
  channel: Channel<unknown, 'changed'>,
  ask: () => Promise<Value>,
): { value?: Value; failure?: string } {
  // The effect does the watching, so that it ends with the component.
  const live = useMemo(() => createLiveValue(ask, () => undefined), []);
  useEffect(() => {
    void live.load();
    return subscribe(channel, () => void live.refresh());
  }, []);
  return { value: live.current.value, failure: live.failure.value };
}
