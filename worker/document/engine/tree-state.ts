import type { JsonIndex } from '../../../core/json/json-index';
import type { NodeId } from '../../../core/json/tag';
import type { Crumb, Rearranged, Selection, Viewpoint } from '../../../core/messages/tree';
import { LAST_CRUMBS } from '../../../core/tree/row';
import { rowText } from '../../../core/tree/row-text';
import { TreeModel } from '../../../core/tree/tree-model';
import type { HostedDocument } from './hosted-document';

export const openDepths = new WeakMap<HostedDocument, number | null>();
const models = new WeakMap<JsonIndex, TreeModel>();

export function modelOf(document: HostedDocument): TreeModel {
  const model = models.get(document.index) ?? new TreeModel(document.index, openDepths.get(document));
  models.set(document.index, model);
  return model;
}

export function describeSelection(model: TreeModel, node: NodeId): Selection {
  const { index } = model;
  const crumbs: Crumb[] = [];
  for (let at = node; at > 0 && crumbs.length < LAST_CRUMBS; at = index.parent(at))
    crumbs.unshift({
      node: at,
      step: index.hasKey(at) ? rowText(index, at, 'key').text : index.position(at),
    });
  const { lineCount } = model.visible;
  return {
    node,
    kind: index.kind(node),
    row: model.order.rowOf(node),
    line: model.lineOf(node),
    lineCount,
    depth: index.depth(node),
    crumbs,
  };
}

/** Makes a change that adds or removes lines, and says where the top row and the selection are now. */
export function rearrange(model: TreeModel, from: Viewpoint, change: () => void): Rearranged {
  const topNode = model.order.nodeAt(Math.max(0, model.visible.rowAt(from.top)));
  change();
  return {
    top: model.lineOf(model.nearestVisible(topNode)),
    selection: describeSelection(model, model.nearestVisible(from.selected)),
  };
}
