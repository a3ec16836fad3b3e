import type { JSX } from 'preact';
import { plural } from '../../../core/format-quantity';
import type { QueryResults } from '../../../core/messages/query';
import { Button } from '../../ui/button';
import { Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import type { ViewerState } from '../state/viewer-state';
import { resultsIn } from './shown-results';

interface Props {
  session: { viewer: ViewerState; clear(): void };
  query: string;
  outcome: QueryResults;
}

/** Says that results are shown in place of the document, and leads back. */
export function ResultsBar({ session, query, outcome: { count, remark } }: Props): JSX.Element {
  const { viewer } = session;
  const selected = viewer.tree.value.selected.value;
  const showOrigin = resultsIn(viewer)?.showOrigin;

  return (
    <>
      <div class="bar query-bar" role="group" aria-label="Results">
        <div class="inline">
          <strong aria-live="polite">{count === 0 ? 'No results' : plural(count, 'result')}</strong>
          <span class="muted truncate">
            for <code>{query}</code>
          </span>
        </div>
        {showOrigin && (
          <Button
            look="quiet"
            title="Show in document (o)"
            onClick={() => reportFailure(() => showOrigin(selected))}
          >
            Show in document
          </Button>
        )}
        <Button
          look="quiet"
          onClick={() => {
            session.clear();
            viewer.focusView();
          }}
        >
          Close results
        </Button>
      </div>
      {remark && <Note>{remark}</Note>}
    </>
  );
}
