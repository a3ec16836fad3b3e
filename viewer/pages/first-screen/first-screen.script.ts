// Runs in a JSON page as part of the content script, before the viewer's frame and worker exist. All that it imports
// delays first rows.
import './screen-root';
import '../../ui/theme.css';
import '../../ui/controls.css';
import '../../ui/json-text.css';
import type { FirstScreen, FirstScreenHost, FirstScreenSource } from '../../../core/messages/first-screen';
import { withDefaults } from '../../../core/settings/settings';
import { siteOf } from '../../../core/settings/site';
import { PageScreen } from './page-screen';

function startFirstScreen(source: FirstScreenSource): FirstScreen | 'never' {
  const settings = withDefaults(source.storedSettings);
  if (settings.sites[siteOf(location.href.replace(/^blob:/, '')) ?? ''] === 'never') return 'never';
  return new PageScreen(source, settings);
}

// The content script shares this global scope, which the page cannot see.
Object.assign(globalThis, { startFirstScreen } satisfies FirstScreenHost);
