import type { JSX } from 'preact';
import { Button } from '../../ui/button';
import { Note } from '../../ui/message';

export function AlteredNote({ fetchAgain }: { fetchAgain: (() => void) | false }): JSX.Element {
  return (
    <Note actions={fetchAgain && <Button onClick={fetchAgain}>Fetch again</Button>}>
      This text may be altered: the browser parsed it as HTML, or replaced bytes that are invalid in its
      encoding with �, and kept no copy of the original.
    </Note>
  );
}
