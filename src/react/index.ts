export { FuzzyDialog, FuzzyFilter, FuzzySort, FuzzySource, FuzzyTuningPanel, FuzzyWhy } from './elements.js';
export type {
  FuzzyDialogProps,
  FuzzyFilterProps,
  FuzzySortProps,
  FuzzySourceProps,
  FuzzyTuningPanelProps,
  FuzzyWhyProps,
} from './elements.js';
export { Highlight, type HighlightProps } from './highlight.js';
export { FuzzyResults, type FuzzyResultsProps } from './results.js';
export { FuzzySearch, type FuzzySearchProps } from './search.js';
export { useFuzzySearch, type FuzzySearchResult } from './use-fuzzy-search.js';
