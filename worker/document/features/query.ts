import { describeError } from '../../../core/describe-error';
import { childByStep } from '../../../core/json/path';
import type { QueryCalls, QueryResults } from '../../../core/messages/query';
import { completeKeys } from '../../../core/query/complete-keys';
import { TooLargeForJq } from '../../../core/query/jq/job';
import { QueryError } from '../../../core/query/query-error';
import { answerJq } from '../engine/answer-jq';
import { answerJsonPath, type Answer, type Origins } from '../engine/answer-query';
import type { Feature } from '../engine/call-context';
import type { HostedDocument } from '../engine/hosted-document';

const unopened = new WeakMap<HostedDocument, Answer>();
const originsOf = new WeakMap<HostedDocument, Origins>();
const firstResultsOf = new WeakMap<HostedDocument, Promise<QueryResults | null>>();

const feature: Feature<QueryCalls> = {
  async run(context, query, input, records) {
    const first = Promise.withResolvers<QueryResults | null>();
    firstResultsOf.set(context.document, first.promise);
    unopened.delete(context.document);
    let isOffered = false;
    const offer = (answer: Answer): QueryResults => {
      if (!isOffered && !context.signal.aborted) unopened.set(context.document, answer);
      isOffered = true;
      const { count, origins, remark } = answer;
      return {
        type: 'results',
        count,
        hasOrigins: count > 0 && origins !== undefined,
        remark,
        records: answer.records,
      };
    };
    try {
      const answer = await (query.startsWith('$')
        ? answerJsonPath(context, query)
        : answerJq(context, { filter: query, input, records }, (early) => first.resolve(offer(early))));
      context.signal.throwIfAborted();
      return offer(answer);
    } catch (error) {
      if (error instanceof QueryError) return { type: 'failure', reason: error.reason, offset: error.offset };
      return { type: 'failure', reason: describeError(error), isTooLarge: error instanceof TooLargeForJq };
    } finally {
      first.resolve(null);
    }
  },

  firstResults: ({ document }) => firstResultsOf.get(document) ?? null,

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

  complete({ document: { index } }, beforeCaret, jqInput) {
    if (beforeCaret.trimStart().startsWith('$')) return completeKeys(index, beforeCaret, 0);
    const keys = completeKeys(index, beforeCaret, jqInput);
    const mayBeByRecord = keys.length === 0 && index.isRecordList && jqInput === 0 && index.opens(0);
    return mayBeByRecord ? completeKeys(index, beforeCaret, index.firstChild(0)) : keys;
  },
};
export default feature;
