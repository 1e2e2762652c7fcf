import { createElement, forwardRef, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { FuzzyResults as ResultsElement } from '../elements/results/index.js';
import type { Hit } from '../engine/types.js';
import { getSearch } from '../hub/hub.js';
import { wrap, type PropsOf } from './wrap.js';

type TagProps = Omit<PropsOf<ResultsElement, 'fuzzy-select' | 'fuzzy-refine' | 'fuzzy-explain'>, 'renderHit'>;

export interface FuzzyResultsProps<T = unknown> extends TagProps {
  /** Draws each row in place of the built-in one. Rows are part of your tree, so context and state work in them. */
  renderHit?: (hit: Hit<T>) => ReactNode;
}

const Tag = wrap<TagProps>('FuzzyResultsTag', 'fuzzy-results', ResultsElement);

function onEachAnswer(tell: () => void): () => void {
  addEventListener('fuzzy-results', tell, true);
  return () => removeEventListener('fuzzy-results', tell, true);
}

export const FuzzyResults = forwardRef<ResultsElement, FuzzyResultsProps>(function FuzzyResults(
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
