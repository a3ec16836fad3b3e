import '../../ui/base';
import { render } from 'preact';
import { onAdded } from '../../client/saved/library-client';
import { openRequestsWith } from '../../client/saved/open-in-workbench';
import { reportFailure } from '../../ui/toast';
import { acceptDropsAndPastes } from '../../client/files/drop-and-paste';
import { restorePage } from './page-state';
import { createRequestTab } from '../../client/drafts/open-request';
import { openTab, section } from '../../client/tabs/open-tabs';
import { Workbench } from './workbench';
import { responseActions } from '../../client/response/response-actions';
import { mockEntry } from '../../site-rules/rules/mock-entry';

document.title = 'Workbench · Verbatim JSON';
openRequestsWith((request, stored) => openTab(createRequestTab(request, {}, stored)));
onAdded(({ collections, environments }) => {
  section.value = collections?.length ? 'collections' : environments?.length ? 'environments' : 'history';
});
responseActions.push(mockEntry);
acceptDropsAndPastes();
reportFailure(restorePage);
render(<Workbench />, document.body);
