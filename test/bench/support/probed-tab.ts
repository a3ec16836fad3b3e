import { EventEmitter, once } from 'node:events';
import { callSource, evaluate, openTab } from '../../../scripts/browser/tab';
import { probe } from './probe';

/** A frame may close while it is being asked. */
const ignore = () => undefined;

/** Opens a tab with the probe in every frame. */
export async function openProbedTab(
  browser,
  { findRows = true, watchFlaws = false, lookUntil = 'tree' } = {},
) {
  const events = new EventEmitter();
  const seen = new Map();
  const source = callSource(probe, { findRows, watchFlaws });

  const tab = await openTab(browser, (frame) => {
    frame.on('Runtime.bindingCalled', ({ payload }) => {
      const { event, at } = JSON.parse(payload);
      if (seen.has(event)) return;
      seen.set(event, { at, frame });
      events.emit(event);
    });
    return Promise.all([
      frame.send('Page.enable'),
      frame.send('Runtime.enable'),
      frame.send('Runtime.addBinding', { name: 'benchReport' }),
      frame.send('Page.addScriptToEvaluateOnNewDocument', { source, runImmediately: true }),
    ]);
  });
  events.once(lookUntil, () => {
    for (const frame of tab.frames)
      evaluate(frame, () => (globalThis.benchProbe.findRows = false)).catch(ignore);
  });

  return {
    ...tab,
    saw: (event) => seen.has(event),
    /** The frame that has the tree. */
    viewer: () => seen.get('tree').frame,
    /** Starts a navigation, and does not wait for it. */
    go(url) {
      tab.navigate(url).catch((error) => events.listenerCount('error') > 0 && events.emit('error', error));
    },
    /** Milliseconds from the navigation's start to an event of the probe; Infinity if that takes longer than `cap`. */
    async timeTo(event, cap) {
      const signal = AbortSignal.timeout(cap);
      try {
        for (const awaited of ['start', event])
          if (!seen.has(awaited)) await once(events, awaited, { signal });
      } catch (error) {
        if (signal.aborted) return Infinity;
        throw error;
      }
      return seen.get(event).at - seen.get('start').at;
    },
  };
}
