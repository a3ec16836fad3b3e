import type { PrintCalls } from '../../../core/messages/print';
import { takeLinesForPrint } from '../../../core/print/print-limits';
import { treeLines } from '../../../core/print/print-rows';
import type { Feature } from '../engine/call-context';
import { modelOf } from '../engine/tree-state';

const feature: Feature<PrintCalls> = {
  tree: ({ document }) => takeLinesForPrint(treeLines(modelOf(document))),
};
export default feature;
