import { pathOf, resolvePath, type Path } from '../json/path';
import type { NodeId } from '../json/tag';
import type { Work } from '../work';
import { Folds } from './folds';
import type { TreeModel } from './tree-model';
import type { Line } from './visible-rows';

/** Folds and position by path, so that they fit another version of the document too. */
export interface Place {
  openDepth: number | null;
  /** Containers that are not folded as their depth would have it. */
  exceptions: Path[];
  top: Path;
  /** The top row is the closing bracket of the node at `top`. */
  topCloses: boolean;
  selected: Path;
}

/** Counted in characters of JSON. Past it, further exceptions are forgotten. */
const PLACE_SIZE = 50_000;

export function describePlace(model: TreeModel, top: Line, selected: NodeId): Place {
  const { index, folds } = model;
  const exceptions: Path[] = [];
  let node = folds.exceptions.next(0);
  for (let size = 0; node >= 0 && size < PLACE_SIZE; node = folds.exceptions.next(node + 1)) {
    const path = pathOf(index, node);
    size += JSON.stringify(path).length;
    exceptions.push(path);
  }
  const topRow = model.order.nodeAt(Math.max(0, model.visible.rowAt(top)));
  const topNode = index.nodeOf(topRow);
  return {
    openDepth: folds.openDepth,
    exceptions,
    top: pathOf(index, topNode),
    topCloses: topNode !== topRow,
    selected: pathOf(index, selected),
  };
}

/** Paths that the document no longer has are passed over. */
export function* restorePlace(model: TreeModel, place: Place): Work<{ top: Line; selected: NodeId }> {
  const { index } = model;
  const folds = new Folds(place.openDepth);
  for (const path of place.exceptions) {
    const node = resolvePath(index, path);
    if (node >= 0) folds.exceptions.set(node);
    yield;
  }
  model.setFolds(folds);
  const nodeAt = (path: Path): NodeId => Math.max(0, resolvePath(index, path));
  const topNode = nodeAt(place.top);
  const topRow = place.topCloses && topNode > 0 ? index.after(topNode) - 1 : topNode;
  return {
    top: model.lineOf(model.nearestVisible(topRow)),
    selected: model.nearestVisible(nodeAt(place.selected)),
  };
}
