import type { JSX } from 'preact';
import { Button } from '../../ui/button';
import { Alert } from '../../ui/message';
import type { Autosave } from './autosave';

export function SaveFailure({ autosave }: { autosave: Autosave }): JSX.Element | null {
  const failure = autosave.failure.value;
  if (!failure) return null;
  return <Alert actions={<Button onClick={() => autosave.save()}>Try again</Button>}>{failure}</Alert>;
}
