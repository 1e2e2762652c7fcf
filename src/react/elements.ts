import { FuzzyDialog as DialogElement } from '../elements/dialog/dialog.js';
import { FuzzyFilter as FilterElement } from '../elements/filter/filter.js';
import { FuzzySort as SortElement } from '../elements/sort/sort.js';
import { FuzzySource as SourceElement } from '../elements/source/source.js';
import { FuzzyTuningPanel as PanelElement } from '../elements/tuning-panel/tuning-panel.js';
import { FuzzyWhy as WhyElement } from '../elements/why/why.js';
import { wrap, type PropsOf } from './wrap.js';

export type FuzzyFilterProps = PropsOf<FilterElement, 'fuzzy-refine'>;
export type FuzzySortProps = PropsOf<SortElement, 'fuzzy-refine'>;
export type FuzzySourceProps = PropsOf<SourceElement, 'fuzzy-error'>;
export type FuzzyDialogProps = PropsOf<DialogElement>;
export type FuzzyWhyProps = PropsOf<WhyElement>;
export type FuzzyTuningPanelProps = PropsOf<PanelElement, 'fuzzy-tune'> & { scriptSrc?: string };

// A bundler leaves out the element of each that is not used.
export const FuzzyFilter = /* @__PURE__ */ wrap<FuzzyFilterProps>('FuzzyFilter', FilterElement);
export const FuzzySort = /* @__PURE__ */ wrap<FuzzySortProps>('FuzzySort', SortElement);
export const FuzzySource = /* @__PURE__ */ wrap<FuzzySourceProps>('FuzzySource', SourceElement);
export const FuzzyDialog = /* @__PURE__ */ wrap<FuzzyDialogProps>('FuzzyDialog', DialogElement);
export const FuzzyWhy = /* @__PURE__ */ wrap<FuzzyWhyProps>('FuzzyWhy', WhyElement);
export const FuzzyTuningPanel = /* @__PURE__ */ wrap<FuzzyTuningPanelProps>('FuzzyTuningPanel', PanelElement);
