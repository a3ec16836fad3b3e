import type { JSX } from 'preact';
import type { QueryFailure } from '../../../core/messages/query';
import { treeOf } from '../state/tree-state';
import { Button } from '../../ui/button';
import { FieldFault } from '../../ui/field-fault';
import { Alert } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import type { ReadonlySignal } from '@preact/signals';
import type { NodeId } from '../../../core/json/tag';
import type { OpenDocument } from '../state/connection/open-document';

const CONTEXT = 60;

export function QueryFault({
  failure: { reason, offset },
  query,
}: {
  failure: QueryFailure;
  query: string;
}): JSX.Element {
  if (offset === undefined) return <FieldFault>{reason}</FieldFault>;
  const [marked = ' '] = query.slice(offset);
  return (
    <FieldFault>
      <strong>
        Invalid {query.startsWith('$') ? 'JSONPath' : 'jq'} at column {offset + 1}.
      </strong>{' '}
      {reason}
      <pre class="query-excerpt">
        {query.slice(Math.max(0, offset - CONTEXT), offset)}
        <span>{marked}</span>
        {query.slice(offset + marked.length, offset + CONTEXT)}
      </pre>
    </FieldFault>
  );
}

interface TooLargeProps {
  session: {
    target: OpenDocument;
    isCompleting: ReadonlySignal<boolean>;
    jqInput: ReadonlySignal<{ node: NodeId } | undefined>;
    narrowJq(node: NodeId): Promise<void>;
  };
  reason: string;
}

/** A bar above the document, since the way on is to leave the field and select a node. */
export function TooLargeAlert({ session, reason }: TooLargeProps): JSX.Element | null {
  if (session.isCompleting.value) return null;
  const selected = treeOf(session.target).selected.value;
  const isOther = selected > 0 && selected !== session.jqInput.value?.node;
  const narrow = (
    <Button disabled={!isOther} onClick={() => reportFailure(() => session.narrowJq(selected))}>
      Run on the selected node
    </Button>
  );
  return (
    <Alert actions={narrow}>
      {reason} {!isOther && 'To use jq, select a smaller node.'}
    </Alert>
  );
}
