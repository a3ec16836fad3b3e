import '../ui/base';
import { render } from 'preact';
import { onAdded } from '../library/library-client';
import { openRequestsWith } from '../library/open-in-workbench';
import { reportFailure } from '../ui/toast';
import { acceptDropsAndPastes } from './files/drop-and-paste';
import { restorePage } from './page-state';
import { createRequestTab } from './requests/open-request';
import { openTab, section } from './tabs/open-tabs';
import { Workbench } from './workbench';

document.title = 'Workbench · Verbatim JSON';
openRequestsWith((request, stored) => openTab(createRequestTab(request, {}, stored)));
onAdded(({ collections, environments }) => {
  section.value = collections?.length ? 'collections' : environments?.length ? 'environments' : 'history';
});
acceptDropsAndPastes();
reportFailure(restorePage);
render(<Workbench />, document.body);
