// The entry of the worker that ES modules start.
import { runAsWorker } from '../backends/local/standard/in-worker.js';

runAsWorker();
