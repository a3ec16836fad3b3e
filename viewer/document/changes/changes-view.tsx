import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { formatBytes, formatCount } from '../../../core/format-quantity';
import { LARGEST_KEPT_LOAD } from '../../../core/messages/keeping';
import { previousLoad } from '../reload/previous-load';
import type { ViewerState } from '../state/viewer-state';
import { Button, IconButton } from '../../ui/button';
import { Icon } from '../../ui/icon';
import '../../ui/json-text.css';
import { openMenu } from '../../ui/menu';
import { Alert, EmptyState, Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { ChangeList } from './change-list';
import './changes.css';
import {
  compareWithFile,
  compareWithLoad,
  compareWithPasted,
  compareWithPrevious,
  copyPatch,
  diffOf,
  stopComparing,
} from './diff-actions';

const BADGES = [
  ['added', 'success'],
  ['removed', 'danger'],
  ['changed', 'warning'],
] as const;

export function ChangesView({ viewer }: { viewer: ViewerState }): JSX.Element {
  const diff = diffOf(viewer).value;
  const previous = viewer.previous.value;
  const load = previousLoad.value;
  useLayoutEffect(() => {
    const other = diffOf(viewer).peek()?.other;
    if (!other && !previous && load) reportFailure(() => compareWithLoad(viewer, load));
    else if (other !== previous && !(other instanceof Blob)) compareWithPrevious(viewer);
  }, [viewer.source.value, previous, load]);

  const choices = [
    ...(previous ? [{ label: 'The previous response', run: () => compareWithPrevious(viewer) }] : []),
    ...(load ? [{ label: 'The previous load', run: () => compareWithLoad(viewer, load) }] : []),
    { label: 'Paste JSON…', run: () => compareWithPasted(viewer) },
    { label: 'Open a file…', run: () => compareWithFile(viewer) },
  ];
  const offer = (
    <EmptyState
      title="Choose what to compare with"
      actions={choices.map(({ label, run }) => (
        <Button onClick={() => reportFailure(run)}>{label}</Button>
      ))}
    >
      After a resend, this shows what changed since the response before, and so it does after the reload of a
      page of up to {formatBytes(LARGEST_KEPT_LOAD)}. You can also paste or open an earlier document.
    </EmptyState>
  );
  if (!diff) return offer;
  if (diff.failure.value)
    return (
      <>
        <Alert>{diff.failure.value}</Alert>
        {offer}
      </>
    );
  const result = diff.result.value;
  if (!result)
    return (
      <EmptyState title="Comparing…" actions={<Button onClick={() => stopComparing(viewer)}>Cancel</Button>}>
        <progress aria-label="Comparing" value={diff.progress.value} />
      </EmptyState>
    );

  const { counts, notes, window } = result;
  const total = counts.added + counts.removed + counts.changed;
  return (
    <>
      <div class="bar changes-bar">
        <Button
          class="changes-source"
          aria-haspopup="menu"
          onClick={({ currentTarget }) => openMenu('Compare with', choices, currentTarget)}
        >
          <span class="truncate">Since {diff.otherName}</span>
          <Icon name="down" />
        </Button>
        {BADGES.map(
          ([kind, tone]) =>
            counts[kind] > 0 && (
              <span class={`badge ${tone}`}>
                {formatCount(counts[kind])} {kind}
              </span>
            ),
        )}
        {total > 0 && (
          <div class="inline changes-actions">
            <span class="muted">
              Change {formatCount(diff.current.value + 1)}/{formatCount(total)}
            </span>
            <IconButton icon="up" label="Previous change" onClick={() => diff.step(-1)} />
            <IconButton icon="down" label="Next change" onClick={() => diff.step(1)} />
            <Button look="quiet" icon="copy" onClick={() => reportFailure(() => copyPatch(viewer))}>
              Copy as JSON Patch
            </Button>
          </div>
        )}
      </div>
      {notes.map((note) => (
        <Note>{note}</Note>
      ))}
      {total > 0 ? (
        <ChangeList key={diff} viewer={viewer} diff={diff} window={window} />
      ) : (
        <EmptyState title="No changes">
          Every value is the same. The order of keys, white space and the way a number or string is written do
          not count.
        </EmptyState>
      )}
    </>
  );
}
