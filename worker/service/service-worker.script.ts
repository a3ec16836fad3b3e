import { startConsole } from './console/start';
import { startInstall } from './install/start';
import { startLibrary } from './library/start';
import { startNavigation } from './navigation/start';
import { startPages } from './pages/start';
import { startQuery } from './query/start';
import { startRules } from './rules/start';
import { startSending } from './send/start';
import { listenForCalls } from './serve';
import { startSettings } from './settings/start';

// The browser wakes a stopped service worker only for listeners that were added in its first turn.
listenForCalls();
startNavigation();
startPages();
startSettings();
startSending();
startLibrary();
startRules();
startQuery();
startConsole();
startInstall();
