import { useLayoutEffect } from 'preact/hooks';
import { mismatches } from '../../document/state/mismatches';
import type { ShownResponse } from '../response/response-content';
import type { ReportLine } from './report-lines';

/** Marks the response's rows that do not match its schema. Gives the line that is told in that way. */
export function useSchemaMarks(
  lines: readonly ReportLine[],
  shown: ShownResponse | undefined,
): ReportLine | undefined {
  const document = shown?.content.kind === 'json' ? shown.content.document : undefined;
  const line = document && lines.find(({ verdict }) => verdict?.outcome === 'mismatches');
  const verdict = line?.verdict;
  useLayoutEffect(() => {
    if (!document || verdict?.outcome !== 'mismatches') return undefined;
    const rows = new Map(verdict.mismatches.map((row) => [row.node, row]));
    mismatches.value = { document, count: verdict.count, rows };
    return () => void (mismatches.value = undefined);
  }, [document, verdict]);
  return line;
}
