// Loaded by a page that is JSON, after its first screen, so that the script on every page stays small.
import { shared } from './showing';
import { takeOver } from './take-over';

shared.verbatimTakeOver = (screen) => takeOver(undefined, false, screen);
