import '../ui/base';
import { adoptWorker } from '../document/worker-link';
import { loadSettings } from '../settings/settings';
import { PageViewer } from './page-viewer';
import type { HeadStart } from './viewer-start.script';

declare const headStart: HeadStart;

async function mount(): Promise<void> {
  adoptWorker(headStart.worker);
  const { handover, proof } = await headStart.arrival;
  const viewer = new PageViewer(handover);
  await Promise.all([proof, loadSettings()]);
  viewer.show(document.body, 'frame');
}

mount().catch(() => {
  document.body.textContent = 'Verbatim JSON did not open this frame. Reload the page to try again.';
});
