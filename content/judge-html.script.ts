// Injected into an HTML page that starts as JSON does, so that the script on every page stays small.
import { judgeHtml } from './judge-html';
import { uncoverPage } from './page-dom';

judgeHtml().catch(uncoverPage);
