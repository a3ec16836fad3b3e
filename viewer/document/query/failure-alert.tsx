import type { JSX } from 'preact';
import type { QueryFailure } from '../../../core/messages/query';
import { treeOf } from '../state/tree-state';
import { Button } from '../../ui/button';
import { Alert } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import type { ReadonlySignal } from '@preact/signals';
import type { NodeId } from '../../../core/json/tag';
import type { OpenDocument } from '../state/connection/open-document';

const CONTEXT = 60;

interface Props {
  session: {
    target: OpenDocument;
    isCompleting: ReadonlySignal<boolean>;
    jqInput: ReadonlySignal<{ node: NodeId } | undefined>;
    narrowJq(node: NodeId): Promise<void>;
  };
  failure: QueryFailure;
  query: string;
}

export function FailureAlert({
  session,
  failure: { reason, offset, isTooLarge },
  query,
}: Props): JSX.Element | null {
  if (session.isCompleting.value) return null;
  if (offset !== undefined) {
    const [marked = ' '] = query.slice(offset);
    return (
      <Alert>
        <strong>
          Invalid {query.startsWith('$') ? 'JSONPath' : 'jq'} at column {offset + 1}.
        </strong>{' '}
        {reason}
        <pre class="query-excerpt">
          {query.slice(Math.max(0, offset - CONTEXT), offset)}
          <span>{marked}</span>
          {query.slice(offset + marked.length, offset + CONTEXT)}
        </pre>
      </Alert>
    );
  }
  if (!isTooLarge) return <Alert>{reason}</Alert>;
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
