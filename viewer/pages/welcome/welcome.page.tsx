import '../../ui/base';
import './welcome.css';
import { render } from 'preact';
import { openDocument } from '../../document/state/connection/open-document';
import { DocumentView } from '../../document/view/document-view';
import { Button } from '../../ui/button';
import { FileAccess } from './file-access';
import { SAMPLE } from './sample';
import { keepsDataByFolder } from '../../platform/extension';
import { openPage } from '../../platform/open-pages';

const sample = openDocument({ body: SAMPLE, name: 'sample.json', contentType: 'application/json' });

document.title = 'Welcome to Verbatim JSON';
render(
  <main class="welcome">
    <header>
      <img src="icons/128.png" alt="" width="64" height="64" />
      <div>
        <h1>Verbatim JSON is ready</h1>
        <p>
          Open any URL that returns JSON, and it looks like this: every digit and key as the server sent it.
        </p>
      </div>
    </header>
    <section class="welcome-sample column" aria-label="Live sample">
      <DocumentView document={sample} />
    </section>
    <div class="welcome-steps">
      <section>
        <h2>Try it above</h2>
        <p>
          Search for <code>café</code>, or select a row and copy its path. The sample is part of the
          extension, which makes no request that you did not ask for.
        </p>
      </section>
      <section>
        <h2>Edit and resend</h2>
        <p>
          On a real response, “Resend with edits” opens the request behind it. The workbench keeps your
          history.
        </p>
        <Button onClick={() => void openPage('workbench.html')}>Open the workbench</Button>
      </section>
      <FileAccess />
    </div>
    <p class="muted">
      To resend a page’s request, the extension notes the address, headers, cookies and form of each page load
      in memory, and keeps the last three only for JSON. What you send or save is stored in this browser’s
      profile, unencrypted. Nothing goes to us.
    </p>
    <p class="muted" hidden={!keepsDataByFolder()}>
      Meant to update? The browser keeps history and collections with the folder that it loaded. Don’t remove
      the older copy: put the new files in its folder, press Reload on its card, and remove this one.
    </p>
  </main>,
  document.body,
);
