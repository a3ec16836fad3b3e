// Runs only at the URLs whose place or toolbar is kept, to say so without waiting for the service worker.
import { shared } from './showing';

shared.verbatimKept = true;
