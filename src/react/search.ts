import { createElement, forwardRef, useSyncExternalStore, type ForwardRefExoticComponent } from 'react';
import { FuzzySearch as SearchElement } from '../elements/search/search.js';
import { english } from '../languages/en.js';
import { wrap, type PropsOf } from './wrap.js';

type SearchEvent = 'fuzzy-query' | 'fuzzy-results' | 'fuzzy-progress' | 'fuzzy-ready' | 'fuzzy-error';

export type FuzzySearchProps = PropsOf<SearchElement, SearchEvent> & {
  name?: string;
  inPlace?: boolean;
  telemetry?: string;
  anonymize?: boolean;
};

const Tag = /* @__PURE__ */ wrap<FuzzySearchProps>('FuzzySearchTag', SearchElement);

const never = () => (): void => {};

export const FuzzySearch = /* @__PURE__ */ forwardRef<SearchElement, FuzzySearchProps>(function FuzzySearch(
  { children, ...props },
  ref,
) {
  const isFromServer = useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const { name, value, placeholder, label = english.label, required, disabled, valueField } = props;
  // It works in a form until the script comes. A picker's text is no value to send.
  const fallback =
    isFromServer &&
    createElement('input', {
      type: 'search',
      name: valueField ? undefined : name,
      defaultValue: value,
      placeholder,
      required,
      disabled,
      'aria-label': label,
      suppressHydrationWarning: true,
    });
  return createElement(Tag, { ...props, ref }, fallback, children);
}) as ForwardRefExoticComponent<FuzzySearchProps>;
