import './start-early';
import '../ui/base';
import { frameChannel, type PageHandover } from '../../core/messages/page';
import { connect } from '../service/connect';
import { loadSettings } from '../settings/settings';
import { PageViewer } from './page-viewer';

async function mount(handover: PageHandover): Promise<void> {
  const proof = connect(frameChannel).prove(handover.secret);
  const viewer = new PageViewer(handover);
  await Promise.all([proof, loadSettings()]);
  viewer.show(document.body, 'frame');
}

// Any site can embed this page and post to it. It shows nothing until the service worker accepts the secret.
addEventListener('message', function hear({ data, source }: MessageEvent<PageHandover | undefined>) {
  if (source !== parent || !(data?.control instanceof MessagePort)) return;
  removeEventListener('message', hear);
  mount(data).catch(() => {
    document.body.textContent = 'Verbatim JSON did not open this frame. Reload the page to try again.';
  });
});
