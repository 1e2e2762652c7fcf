export { FuzzySearch } from './elements/search/index.js';
export { FuzzyResults } from './elements/results/index.js';
export { FuzzySource } from './elements/source/index.js';
export { FuzzyFilter } from './elements/filter/index.js';
export { FuzzySort } from './elements/sort/index.js';
export { FuzzyDialog } from './elements/dialog/index.js';
export { FuzzyWhy } from './elements/why/index.js';
export { FuzzyTuningPanel } from './elements/tuning-panel/index.js';

export { FuzzySDK, type InitOptions, type SearchHandle, type UiOptions, type UpdateOptions } from './sdk.js';
export type { Backend, Summary } from './backends/backend.js';
export type { Messages } from './languages/en.js';
export type { RenderHit } from './elements/results/results.js';
export type { Explanation, Hit, Match, QuerySettings, SearchResult, Settings } from './engine/types.js';
export type { FuzzyDetail, FuzzyEventMap } from './hub/events.js';
