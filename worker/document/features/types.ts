import type { NodeId } from '../../../core/json/tag';
import type { TypeCalls } from '../../../core/messages/type-inference';
import { rowText } from '../../../core/tree/row-text';
import { inferShape } from '../../../core/type-inference/infer-shape';
import type { Shape } from '../../../core/type-inference/shape';
import { writeJsonSchema } from '../../../core/type-inference/write-json-schema';
import { writeTypeScript } from '../../../core/type-inference/write-typescript';
import type { CallContext, Feature } from '../engine/call-context';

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
