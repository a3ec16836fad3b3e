import { startWorkerEarly } from '../document/worker-link';

startWorkerEarly();
