import { FuzzyDialog as DialogElement } from '../elements/dialog/index.js';
import { FuzzyFilter as FilterElement } from '../elements/filter/index.js';
import { FuzzySearch as SearchElement } from '../elements/search/index.js';
import { FuzzySort as SortElement } from '../elements/sort/index.js';
import { FuzzyTuningPanel as PanelElement } from '../elements/tuning-panel/index.js';
import { FuzzyWhy as WhyElement } from '../elements/why/index.js';
import { wrap, type PropsOf } from './wrap.js';

type SearchEvent = 'fuzzy-query' | 'fuzzy-results' | 'fuzzy-progress' | 'fuzzy-ready' | 'fuzzy-error';

export type FuzzySearchProps = PropsOf<SearchElement, SearchEvent> & {
  name?: string;
  inPlace?: boolean;
  telemetry?: string;
  anonymize?: boolean;
};
export type FuzzyFilterProps = PropsOf<FilterElement, 'fuzzy-refine'>;
export type FuzzySortProps = PropsOf<SortElement, 'fuzzy-refine'>;
export type FuzzyDialogProps = PropsOf<DialogElement>;
export type FuzzyWhyProps = PropsOf<WhyElement>;
export type FuzzyTuningPanelProps = PropsOf<PanelElement, 'fuzzy-tune'> & { scriptSrc?: string };

export const FuzzySearch = wrap<FuzzySearchProps>('FuzzySearch', 'fuzzy-search', SearchElement);
export const FuzzyFilter = wrap<FuzzyFilterProps>('FuzzyFilter', 'fuzzy-filter', FilterElement);
export const FuzzySort = wrap<FuzzySortProps>('FuzzySort', 'fuzzy-sort', SortElement);
export const FuzzyDialog = wrap<FuzzyDialogProps>('FuzzyDialog', 'fuzzy-dialog', DialogElement);
export const FuzzyWhy = wrap<FuzzyWhyProps>('FuzzyWhy', 'fuzzy-why', WhyElement);
export const FuzzyTuningPanel = wrap<FuzzyTuningPanelProps>('FuzzyTuningPanel', 'fuzzy-tuning-panel', PanelElement);
