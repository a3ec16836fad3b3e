import '../../ui/base';
import './popup.css';
import { signal } from '@preact/signals';
import { render, type JSX } from 'preact';
import { openingChannel } from '../../../core/messages/settings';
import { LOCAL_FILES } from '../../../core/settings/site';
import { RulesPopupSection } from '../../site-rules/panes/popup-section';
import { connect } from '../../platform/connect';
import { FileAccessNote } from '../options/file-access-note';
import { loadSettings } from '../../platform/settings';
import { Button, IconButton } from '../../ui/button';
import { reportFailure } from '../../ui/toast';
import { findActivePage, type ActivePage } from '../../platform/active-page';
import { PageSection } from './page-section';
import { thenClose } from './then-close';

const opening = connect(openingChannel);
/** A busy page answers late, and the rest of the popup does not wait for it. */
const activePage = signal<ActivePage>();

function Popup(): JSX.Element {
  const page = activePage.value;
  return (
    <main class="popup">
      <header class="inline">
        <img src="icons/128.png" alt="" width="22" height="22" />
        <h1 class="grow">Verbatim JSON</h1>
        <IconButton icon="settings" label="Settings" onClick={thenClose(opening.openSettings)} />
      </header>
      {page && <PageSection page={page} />}
      {/* Without the switch, the browser may hide a file's URL too. */}
      {page && (page.site ?? LOCAL_FILES) === LOCAL_FILES && <FileAccessNote />}
      <RulesPopupSection />
      <footer class="column">
        <Button icon="open" onClick={thenClose(opening.openWorkbench)}>
          Open the workbench
        </Button>
      </footer>
    </main>
  );
}

render(<Popup />, document.body);
reportFailure(async () => ([activePage.value] = await Promise.all([findActivePage(), loadSettings()])));
