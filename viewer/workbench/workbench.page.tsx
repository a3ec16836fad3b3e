import '../ui/base';
import { render } from 'preact';
import { openRequestsWith } from '../library/open-in-workbench';
import { reportFailure } from '../ui/toast';
import { acceptDropsAndPastes } from './files/drop-and-paste';
import { restorePage } from './page-state';
import { createRequestTab } from './requests/open-request';
import { openTab } from './tabs/open-tabs';
import { Workbench } from './workbench';

document.title = 'Workbench · Verbatim JSON';
openRequestsWith((request, stored) => openTab(createRequestTab(request, {}, stored)));
acceptDropsAndPastes();
reportFailure(restorePage);
render(<Workbench />, document.body);
