import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount, plural } from '../../../core/format-quantity';
import { Button, IconButton } from '../../ui/button';
import { Alert } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import type { Mismatches } from '../state/mismatches';
import type { ViewerState } from '../state/viewer-state';
import './mismatches.css';

/** Counts the rows that do not match the schema, and leads from one to the next, also into folds. */
export function MismatchNotice({ viewer, found }: { viewer: ViewerState; found: Mismatches }): JSX.Element {
  const [at, setAt] = useState<number>();
  const rows = [...found.rows.values()];
  const current = rows[at ?? 0];
  const go = (position: number): void => {
    const next = (position + rows.length) % rows.length;
    setAt(next);
    viewer.view.value = 'tree';
    reportFailure(() => viewer.tree.peek().select(rows[next]?.node ?? 0));
  };
  const actions =
    rows.length === 1 ? (
      <Button onClick={() => go(0)}>Show it</Button>
    ) : (
      <>
        {at !== undefined && (
          <span class="muted">
            {formatCount(at + 1)} of {formatCount(rows.length)}
          </span>
        )}
        <IconButton icon="left" label="Previous mismatch" onClick={() => go((at ?? 0) - 1)} />
        <IconButton icon="right" label="Next mismatch" onClick={() => go((at ?? -1) + 1)} />
      </>
    );
  return (
    <Alert actions={actions}>
      {plural(found.count, 'row does', 'rows do')} not match the schema
      {found.count > rows.length && `, and the first ${formatCount(rows.length)} are marked`}.{' '}
      <code>{current?.path}</code> {current?.message}.
    </Alert>
  );
}
