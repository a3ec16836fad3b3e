import { Kind } from '../../../core/json/tag';
import { writeJson } from '../../../core/json/write-json';
import type { ValueCalls } from '../../../core/messages/tree';
import { lineFrom, spanAt } from '../../../core/tree/spans';
import { writeSpan } from '../../../core/tree/write-span';
import type { Feature } from '../engine/call-context';
import { modelOf } from '../engine/tree-state';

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

  async spanText({ document, run }, span, indent) {
    return new Blob([(await run(writeSpan(modelOf(document), span, indent))).view()]);
  },

  spanAt: ({ document }, position, unit) => spanAt(modelOf(document), position, unit),

  lineFrom: ({ document }, position, lines) => lineFrom(modelOf(document), position, lines),
};
export default feature;
