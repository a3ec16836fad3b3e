import { CallLog } from '../../../core/calls/call-log';
import { addPanel, logInspectedTab } from '../../platform/devtools-page';

const log = new CallLog();
logInspectedTab(log);
addPanel(log);
