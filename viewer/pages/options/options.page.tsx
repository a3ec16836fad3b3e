import '../../ui/base';
import './options.css';
import { render } from 'preact';
import { openDocument } from '../../document/state/connection/open-document';
import { loadSettings } from '../../platform/settings';
import { DocumentView } from '../../document/view/document-view';
import { SAMPLE } from '../welcome/sample';
import { OptionsForm } from './options-form';

document.title = 'Settings · Verbatim JSON';
const sample = openDocument({ body: SAMPLE, name: 'sample.json' });

void loadSettings().then(() =>
  render(
    <main class="options">
      <header class="inline">
        <img src="icons/128.png" alt="" width="36" height="36" />
        <h1>Settings</h1>
        <span class="muted">Changes apply at once, in every tab.</span>
      </header>
      <OptionsForm />
      <section class="options-preview column" aria-label="Preview">
        <DocumentView document={sample} />
      </section>
    </main>,
    document.body,
  ),
);
