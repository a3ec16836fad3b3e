import type { BodyCalls } from '../../../core/messages/document';
import type { Feature } from '../engine/call-context';

const feature: Feature<BodyCalls> = {
  received: ({ document }) => new Blob(document.content.received()),
  stop: ({ document }) => document.end({ kind: 'stopped', cause: 'You stopped the loading.' }),
};
export default feature;
