import type { NodeId } from '../../../core/json/tag';
import type { TypeCalls } from '../../../core/messages/types';
import { rowText } from '../../../core/tree/row-text';
import { inferShape } from '../../../core/types/infer-shape';
import type { Shape } from '../../../core/types/shape';
import { writeJsonSchema } from '../../../core/types/write-json-schema';
import { writeTypeScript } from '../../../core/types/write-typescript';
import type { CallContext, Feature } from '../call-context';

const shapeOf = ({ document, run }: CallContext, node: NodeId): Promise<Shape> =>
  run(inferShape(document.index, node));

const feature: Feature<TypeCalls> = {
  async typescript(context, node, indent) {
    const { index } = context.document;
    const name = index.hasKey(node) ? rowText(index, node, 'key').text : node === 0 ? 'Root' : 'Item';
    return new Blob([writeTypeScript(await shapeOf(context, node), name, indent)]);
  },

  jsonSchema: async (context, node, indent) =>
    new Blob([writeJsonSchema(await shapeOf(context, node), indent)]),
};
export default feature;
