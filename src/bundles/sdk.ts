// The entry of fuzzy-sdk.min.js.
import { runAsWorker } from '../backends/local/standard/in-worker.js';
import { fillRoot } from '../elements/dom.js';
import { FuzzyResults } from '../elements/results/results.js';
import { FuzzySearch } from '../elements/search/search.js';
import { locations } from '../loader/locations.js';
import { start } from '../standard.js';
import { shared } from './code.js';
import { isWorker, ownScript } from './own-script.js';
import * as forAddons from './shared.js';

export { FuzzySDK as default } from '../sdk.js';

Object.assign(shared, forAddons);
Object.assign(locations, ownScript?.dataset);

if (isWorker) runAsWorker(shared);
else start([FuzzySearch, FuzzyResults], fillRoot);
