export { FuzzyDialog, FuzzyFilter, FuzzySearch, FuzzySort, FuzzyTuningPanel, FuzzyWhy } from './elements.js';
export type {
  FuzzyDialogProps,
  FuzzyFilterProps,
  FuzzySearchProps,
  FuzzySortProps,
  FuzzyTuningPanelProps,
  FuzzyWhyProps,
} from './elements.js';
export { Highlight, type HighlightProps } from './highlight.js';
export { FuzzyResults, type FuzzyResultsProps } from './results.js';
export { useFuzzySearch, type FuzzySearchResult } from './use-fuzzy-search.js';
