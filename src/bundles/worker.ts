// The entry of fuzzy-sdk.worker.js, for pages that forbid the built-in worker. It has the worker's add-ons in it.
import * as calendar from '../addons/calendar.js';
import * as engine from '../addons/engine.js';
import * as files from '../addons/files.js';
import * as pack from '../addons/pack.js';
import * as xlsx from '../addons/xlsx.js';
import { runAsWorker } from '../backends/local/standard/in-worker.js';
import { registry } from '../loader/registry.js';

for (const [name, addon] of Object.entries({ calendar, engine, files, pack, xlsx })) registry()[name] = () => addon;

runAsWorker();
