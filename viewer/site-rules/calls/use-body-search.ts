import { useEffect, useMemo, useState } from 'preact/hooks';
import type { CallSource } from '../../../core/calls/call-source';
import { BodySearch, type BodyHit } from '../../../core/calls/search-bodies';
import type { CallId, CallSummary } from '../../../core/rules/recorded-call';
import { reportFailure } from '../../ui/toast';

export interface BodyHits {
  hits: ReadonlyMap<CallId, BodyHit>;
  isComplete: boolean;
}

const SLICE_MS = 12;

/** A call is searched again when any of this changes. */
const stateOf = ({ body, totalMs, lacksBody }: CallSummary): string =>
  `${body?.bytes} ${totalMs} ${lacksBody}`;

/** Searches the calls in slices, and each new one as it arrives. Gives nothing while there is no text. */
export function useBodySearch(
  source: CallSource,
  calls: readonly CallSummary[],
  text: string,
): BodyHits | undefined {
  const [, redraw] = useState({});
  const search = useMemo(
    () => ({
      finder: new BodySearch(text),
      searched: new Map<CallId, string>(),
      hits: new Map<CallId, BodyHit>(),
      isComplete: false,
    }),
    [text],
  );

  useEffect(() => {
    if (!text) return;
    let isCurrent = true;
    let sliceEnd = performance.now() + SLICE_MS;
    const rest = async (): Promise<void> => {
      redraw({});
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + SLICE_MS;
    };
    reportFailure(async () => {
      const { finder, searched, hits } = search;
      for (const call of calls) {
        if (searched.get(call.id) === stateOf(call)) continue;
        const work = finder.find(await source.bodies(call.id));
        let step = work.next();
        for (; !step.done; step = work.next()) if (performance.now() > sliceEnd) await rest();
        searched.set(call.id, stateOf(call));
        if (step.value) hits.set(call.id, step.value);
        else hits.delete(call.id);
        if (performance.now() > sliceEnd) await rest();
        if (!isCurrent) return;
      }
      search.isComplete = true;
      redraw({});
    });
    return () => void (isCurrent = false);
  }, [search, calls]);

  return text ? search : undefined;
}
