import '../../ui/base';
import { describeError } from '../../../core/describe-error';
import { adoptWorker } from '../../document/state/connection/worker-link';
import { loadSettings } from '../../platform/settings';
import { withFileBytes } from './file-bytes';
import { PageViewer } from './page-viewer';
import { setUnseen } from './succession';
import type { HeadStart } from './viewer-start.script';

declare const headStart: HeadStart;

async function mount(): Promise<void> {
  // The theme's background would cover the first screen while the handover is on its way.
  setUnseen(document.body, true);
  adoptWorker(headStart.started);
  const viewer = new PageViewer(await headStart.handover.then(withFileBytes));
  await loadSettings();
  viewer.show(document.body, 'frame');
}

mount().catch((error: unknown) => {
  headStart.started.stop();
  setUnseen(document.body, false);
  document.body.textContent = `Verbatim JSON did not open this frame. Reload the page to try again. (${describeError(error)})`;
  headStart.fail(describeError(error));
  console.error(error);
});
