import '../../ui/base';
import { render } from 'preact';
import { responseActions } from '../../client/response/response-actions';
import { followDevtoolsTheme, receiveCallLog, reloadInspectedTab } from '../../platform/devtools';
import { mockEntry } from '../../site-rules/rules/mock-entry';
import { Panel } from './panel';
import { keepKeysInPanel } from './panel-keys';

followDevtoolsTheme((theme) => (document.documentElement.dataset.devtools = theme));
keepKeysInPanel();
responseActions.push(mockEntry);
void receiveCallLog().then((log) => render(<Panel log={log} onReload={reloadInspectedTab} />, document.body));
