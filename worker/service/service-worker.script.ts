import { startConsole } from './console/start';
import { startExcerpts } from './excerpts/start';
import { startInstall } from './install/start';
import { startLibrary } from './saved/start';
import { startNavigation } from './navigation/start';
import { startOAuth } from './oauth/start';
import { startPages } from './pages/start';
import { startQuery } from './query/start';
import { startRules } from './site-rules/start';
import { startSending } from './send/start';
import { listenForCalls } from './messaging/serve';
import { startSettings } from './settings/start';

// The browser wakes a stopped service worker only for listeners that were added in its first turn.
listenForCalls();
startNavigation();
startPages();
startSettings();
startSending();
startOAuth();
startLibrary();
startRules();
startQuery();
startConsole();
startExcerpts();
startInstall();
