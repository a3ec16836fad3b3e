import type { JSX } from 'preact';
import { Button } from '../../ui/button';
import { Note } from '../../ui/message';
import { CHANGED_BYTES, changedBytes } from '../state/changed-bytes';

export function ChangedBytesNote(): JSX.Element {
  const fetchAgain = changedBytes.value?.fetchAgain;
  return (
    <Note actions={fetchAgain && <Button onClick={fetchAgain}>Fetch again</Button>}>{CHANGED_BYTES}</Note>
  );
}
