import { useEffect, useState } from 'preact/hooks';
import type { CallSource, Side } from '../../../core/calls/call-source';
import type { CallSummary } from '../../../core/rules/recorded-call';
import { openDocument, type OpenDocument } from '../../document/state/connection/open-document';
import { reportFailure } from '../../ui/toast';
import type { StandingControls } from './standing-controls';

export interface Comparison {
  source: CallSource;
  previous: CallSummary | undefined;
  controls: StandingControls;
}

/** What "Changes" compares a document with. It takes a worker, so it opens only once that view is chosen. */
export function usePrevious(
  document: OpenDocument | undefined,
  side: Side,
  { source, previous, controls }: Comparison,
): OpenDocument | undefined {
  const [pair, setPair] = useState<[of: OpenDocument, earlier: OpenDocument]>();
  const earlier = pair && pair[0] === document ? pair[1] : undefined;
  const isWanted = Boolean(earlier) || controls.viewer.value?.view.value === 'changes';
  useEffect(() => {
    if (!isWanted || !document || !previous) return;
    let isCurrent = true;
    let opened: OpenDocument | undefined;
    reportFailure(async () => {
      const body = (await source.bodies(previous.id))[side];
      if (!body || !isCurrent) return;
      opened = openDocument({
        name: previous.url,
        body: new Blob([body.bytes]),
        contentType: body.contentType,
      });
      setPair([document, opened]);
    });
    return () => {
      isCurrent = false;
      opened?.close();
    };
  }, [isWanted, document]);
  return earlier;
}
