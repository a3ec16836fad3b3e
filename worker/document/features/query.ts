import { describeError } from '../../../core/describe-error';
import { childByStep } from '../../../core/json/path';
import type { QueryCalls } from '../../../core/messages/query';
import { completeKeys } from '../../../core/query/complete-keys';
import { QueryError } from '../../../core/query/query-error';
import { answerJq, answerJsonPath, TooLargeForJq, type Answer, type Origins } from '../engine/answer-query';
import type { Feature } from '../engine/call-context';
import type { HostedDocument } from '../engine/hosted-document';

const unopened = new WeakMap<HostedDocument, Answer>();
const originsOf = new WeakMap<HostedDocument, Origins>();

const feature: Feature<QueryCalls> = {
  async run(context, query, jqInput) {
    unopened.delete(context.document);
    try {
      const answer = await (query.startsWith('$')
        ? answerJsonPath(context, query)
        : answerJq(context, query, jqInput));
      context.signal.throwIfAborted();
      unopened.set(context.document, answer);
      const { count, origins, remark } = answer;
      return { type: 'results', count, hasOrigins: count > 0 && origins !== undefined, remark };
    } catch (error) {
      if (error instanceof QueryError) return { type: 'failure', reason: error.reason, offset: error.offset };
      return { type: 'failure', reason: describeError(error), isTooLarge: error instanceof TooLargeForJq };
    }
  },

  open({ document, addDocument, documentById }) {
    const answer = unopened.get(document);
    if (!answer) throw new Error('These results are gone. Run the query again.');
    unopened.delete(document);
    const id = addDocument(answer.json, 'application/json');
    if (answer.origins !== undefined) originsOf.set(documentById(id), answer.origins);
    return id;
  },

  // A copy has the same rows as its original, so a node is as far into one as into the other.
  origin({ document }, node) {
    const origins = originsOf.get(document);
    if (typeof origins === 'number') return origins + node;
    const { index } = document;
    const item = [...index.ancestors(node), node][1];
    const origin = item === undefined ? undefined : origins?.[index.position(item)];
    return item === undefined || origin === undefined ? -1 : origin + node - item;
  },

  async locate({ document }, path) {
    await document.finished;
    const { index } = document;
    let [node, steps] = [0, 0];
    for (const step of index.rowCount > 0 ? path : []) {
      const child = childByStep(index, node, step);
      if (child < 0) break;
      [node, steps] = [child, steps + 1];
    }
    return { node, steps };
  },

  complete: ({ document }, beforeCaret, jqInput) =>
    completeKeys(document.index, beforeCaret, beforeCaret.trimStart().startsWith('$') ? 0 : jqInput),
};
export default feature;
