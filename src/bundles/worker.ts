// The entry of fuzzy-sdk.worker.js, for pages that forbid the built-in worker. It has every worker add-on in it.
import engine from '../addons/worker/engine.js';
import files from '../addons/worker/files.js';
import xlsx from '../addons/worker/xlsx.js';
import startHost from '../backends/local/host.js';
import type { Addons } from '../backends/local/protocol.js';

const addons: Required<Addons> = { engine, files, xlsx };
const host = startHost((reply) => postMessage(reply), addons);

onmessage = (event) => host(event.data);
