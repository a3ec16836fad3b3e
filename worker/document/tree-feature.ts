import type { JsonIndex } from '../../core/json/json-index';
import { pathOf, resolvePath } from '../../core/json/path';
import type { TreeCalls } from '../../core/messages/tree';
import { describeRows } from '../../core/tree/describe-rows';
import { DuplicateKeys } from '../../core/tree/duplicate-keys';
import { describePlace, restorePlace } from '../../core/tree/place';
import { documentOrder, keyOrder } from '../../core/tree/row-order';
import type { Feature } from './engine/call-context';
import { toggle, toggleByKey } from './engine/open-strings';
import { describeSelection, modelOf, openDepths, rearrange } from './engine/tree-state';

const duplicateKeys = new WeakMap<JsonIndex, DuplicateKeys>();

export const treeFeature: Feature<TreeCalls> = {
  configure: ({ document }, openDepth) => void openDepths.set(document, openDepth),

  async rows({ document }, first, count) {
    await document.firstRows;
    const duplicates = duplicateKeys.get(document.index) ?? new DuplicateKeys(document.index);
    duplicateKeys.set(document.index, duplicates);
    return describeRows(modelOf(document), duplicates, first, count);
  },

  select({ document }, node) {
    const model = modelOf(document);
    model.reveal(node);
    return describeSelection(model, model.nearestVisible(node));
  },

  move({ document }, node, move) {
    const model = modelOf(document);
    return describeSelection(model, toggleByKey(model, node, move) ? node : model.move(node, move));
  },

  fold({ document }, action, from) {
    const model = modelOf(document);
    return rearrange(model, from, () => model.fold(action));
  },

  toggle({ document }, nodes, what, from) {
    const model = modelOf(document);
    return rearrange(model, from, () => toggle(model, nodes, what));
  },

  async sortKeys({ document, run }, sorted, from) {
    const { index } = document;
    const order = sorted && document.content.done ? await run(keyOrder(index)) : documentOrder(index);
    const model = modelOf(document);
    return rearrange(model, from, () => model.setOrder(order));
  },

  place({ document }, { top, selected }) {
    const model = modelOf(document);
    return model.isFiltered ? null : describePlace(model, top, selected);
  },

  async restore({ document, run }, place) {
    const model = modelOf(document);
    const { top, selected } = await run(restorePlace(model, place));
    return { top, selection: describeSelection(model, selected) };
  },

  path: ({ document }, node) => pathOf(document.index, node),

  find: ({ document }, path) => resolvePath(document.index, path),
};
