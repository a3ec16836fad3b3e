import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { openExtensionDetails } from '../../platform/open-pages';
import { Button } from '../../ui/button';
import { reportFailure } from '../../ui/toast';
import { fileUrlObstacle, mayReadFiles } from '../../platform/extension';

/** Says whether `file://` URLs open in the viewer. Only the user can allow that, in the browser's own settings. */
export function FileAccess(): JSX.Element {
  const [allowed, setAllowed] = useState(false);
  useEffect(() => void mayReadFiles().then(setAllowed), []);
  if (fileUrlObstacle())
    return (
      <section>
        <h2>Local files</h2>
        <p>{fileUrlObstacle()}</p>
      </section>
    );
  return (
    <section>
      <h2 class="inline">
        Local files
        <span class={allowed ? 'badge success' : 'badge'}>{allowed ? 'Allowed' : 'Not allowed yet'}</span>
      </h2>
      <p>
        With “Allow access to file URLs” switched on in the extension’s details, JSON files from your disk
        open here too.
      </p>
      <Button onClick={() => reportFailure(openExtensionDetails)}>Open extension details</Button>
    </section>
  );
}
