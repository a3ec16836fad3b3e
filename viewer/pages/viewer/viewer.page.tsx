import '../../ui/base';
import { describeError } from '../../../core/describe-error';
import { adoptWorker } from '../../document/state/connection/worker-link';
import { loadSettings } from '../../platform/settings';
import { withFileBytes } from './file-bytes';
import { PageViewer } from './page-viewer';
import type { HeadStart } from './viewer-start.script';

declare const headStart: HeadStart;

async function mount(): Promise<void> {
  adoptWorker(headStart.started);
  const viewer = new PageViewer(await headStart.handover.then(withFileBytes));
  await loadSettings();
  viewer.show(document.body, 'frame');
}

mount().catch((error: unknown) => {
  headStart.started.stop();
  document.body.textContent = `Verbatim JSON did not open this frame. Reload the page to try again. (${describeError(error)})`;
  headStart.fail(describeError(error));
  console.error(error);
});
