import { createElement, forwardRef, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { FuzzyResults as ResultsElement } from '../elements/results/results.js';
import type { Hit } from '../engine/types.js';
import type { FuzzyDetail } from '../hub/events.js';
import { getSearch } from '../hub/hub.js';
import { wrap, type PropsOf } from './wrap.js';

type TagProps = Omit<PropsOf<ResultsElement, 'fuzzy-refine'>, 'renderHit'>;

type HitEvent<T> = CustomEvent<Omit<FuzzyDetail<'fuzzy-select'>, 'hit'> & { hit: Hit<T> }>;

export interface FuzzyResultsProps<T = unknown> extends TagProps {
  /** Draws each row in place of the built-in one. Rows are part of your tree, so context and state work in them. */
  renderHit?: (hit: Hit<T>) => ReactNode;
  onFuzzySelect?: (event: HitEvent<T>) => void;
  onFuzzyExplain?: (event: HitEvent<T>) => void;
}

const Tag = /* @__PURE__ */ wrap<TagProps>('FuzzyResultsTag', ResultsElement);

function onEachAnswer(tell: () => void): () => void {
  addEventListener('fuzzy-results', tell, true);
  return () => removeEventListener('fuzzy-results', tell, true);
}

export const FuzzyResults = /* @__PURE__ */ forwardRef<ResultsElement, FuzzyResultsProps>(function FuzzyResults(
  { renderHit, children, ...props },
  ref,
) {
  const hits = useSyncExternalStore(
    onEachAnswer,
    () => renderHit && getSearch(props.index).result?.hits,
    () => undefined,
  );
  const rows = hits?.map((hit) => createElement('div', { key: hit.index, slot: `hit-${hit.index}` }, renderHit?.(hit)));
  return createElement(Tag, { ...props, ref }, children, rows);
}) as <T>(props: FuzzyResultsProps<T>) => ReactElement;
