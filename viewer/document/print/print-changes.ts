import { MOST_PRINTED_ROWS, takeForPrint } from '../../../core/print/print-limits';
import { diffOf } from '../changes/diff-actions';
import type { ViewPrinter } from './view-printer';

export const printer: ViewPrinter = (viewer) => {
  const diff = diffOf(viewer).value;
  if (!diff?.result.value) return undefined;
  return async () => {
    const changes = (await diff.calls.rows(0, MOST_PRINTED_ROWS)).rows;
    const { rows, isCut } = takeForPrint([
      ['Change', 'Path', `In ${diff.otherName}`, 'Now'],
      ...changes.map(({ kind, text }) => [kind, ...text.split('\t')]),
    ]);
    return { tables: [rows], isCut };
  };
};
