import type { JSX } from 'preact';
import { Button } from '../../ui/button';
import { Note } from '../../ui/message';

interface Props {
  isHtml?: boolean;
  fetchAgain?: () => void;
}

export function AlteredNote({ isHtml, fetchAgain }: Props): JSX.Element {
  return (
    <Note actions={fetchAgain && <Button onClick={fetchAgain}>Fetch again</Button>}>
      This text may be altered: the browser{' '}
      {isHtml ? 'parsed it as HTML' : 'decoded it in an encoding that may not fit'}, and kept no copy of the
      original.
    </Note>
  );
}
