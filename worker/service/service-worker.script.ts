import { startInstall } from './install/start';
import { startLibrary } from './library/start';
import { startNavigation } from './navigation/start';
import { startPages } from './pages/start';
import { startRules } from './rules/start';
import { startSending } from './send/start';
import { listenForCalls } from './serve';

// The browser wakes a stopped service worker only for listeners that were added in its first turn.
listenForCalls();
startNavigation();
startPages();
startSending();
startLibrary();
startRules();
startInstall();
