import { Kind } from '../../../core/json/tag';
import { writeJson } from '../../../core/json/write-json';
import type { ValueCalls } from '../../../core/messages/tree';
import type { Feature } from '../engine/call-context';

const feature: Feature<ValueCalls> = {
  async json({ document, run }, node, indent) {
    const written = await run(writeJson(document.index, node, indent));
    return new Blob([written.view()], { type: 'application/json' });
  },

  text(context, node, indent) {
    const { index } = context.document;
    const isText = index.kind(node) === Kind.String || index.kind(node) === Kind.Invalid;
    return isText
      ? new Blob([index.text(node)], { type: 'text/plain' })
      : feature.json(context, node, indent);
  },
};
export default feature;
