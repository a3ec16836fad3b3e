import { ByteBuffer } from '../json/byte-buffer';
import { JsonIndex } from '../json/json-index';
import { Scanner } from '../json/scanner';
import { skipSpace } from '../json/tokens';
import { runToEnd } from '../work';
import { keyOrder } from './row-order';
import { TreeModel } from './tree-model';

interface Opening {
  openDepth: number | null;
  sortKeys: boolean;
}

/**
 * The tree of a text, or of its start, as a document opens. Nothing unless it is strict JSON so far: about any
 * other text, the viewer has something to say above the rows.
 */
export function openingTree(text: string, isWhole: boolean, settings: Opening): TreeModel | undefined {
  const buffer = new ByteBuffer(text.length);
  buffer.appendText(text);
  const index = new JsonIndex(buffer);
  const scanner = new Scanner(index);
  const { tokens } = scanner;
  tokens.ended = isWhole;
  scanner.begin(0, 0);
  const outcome = scanner.scan();
  index.rowCount = scanner.rows;
  const hasMore = outcome === 'complete' && skipSpace(buffer.bytes, scanner.at) < buffer.length;
  const isStrict =
    outcome !== 'fault' && !hasMore && tokens.firstLooseString === undefined && tokens.extensions.size === 0;
  if (!isStrict || index.rowCount === 0) return undefined;
  const model = new TreeModel(index, settings.openDepth);
  if (settings.sortKeys && isWhole) model.setOrder(runToEnd(keyOrder(index)));
  return model;
}
