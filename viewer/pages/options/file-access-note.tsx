import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../../ui/button';
import { Note } from '../../ui/message';
import { reportFailure } from '../../ui/toast';
import { openExtensionDetails } from '../../platform/open-pages';
import { fileUrlObstacle, mayReadFiles } from '../../platform/extension';

/** Shows only while the browser keeps the extension away from `file://` URLs, which only the user can change. */
export function FileAccessNote(): JSX.Element | null {
  const [isAllowed, setAllowed] = useState(true);
  useEffect(() => void mayReadFiles().then(setAllowed), []);
  if (fileUrlObstacle()) return <Note>{fileUrlObstacle()}</Note>;
  if (isAllowed) return null;
  return (
    <Note
      actions={<Button onClick={() => reportFailure(openExtensionDetails)}>Open extension details</Button>}
    >
      To read JSON files from your disk, switch on “Allow access to file URLs” in the extension’s details.
    </Note>
  );
}
