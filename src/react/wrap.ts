import { createComponent } from '@lit/react';
import type { LitElement, ReactiveElement } from 'lit';
import * as React from 'react';
import type { TagClass } from '../elements/define.js';
import { register } from '../elements/register.js';
import type { FuzzyEventMap, FuzzyEventName } from '../hub/events.js';
import { useSteady } from './use-steady.js';

const EVENTS = {
  onFuzzyQuery: 'fuzzy-query',
  onFuzzyRefine: 'fuzzy-refine',
  onFuzzyResults: 'fuzzy-results',
  onFuzzySelect: 'fuzzy-select',
  onFuzzyExplain: 'fuzzy-explain',
  onFuzzyTune: 'fuzzy-tune',
  onFuzzyProgress: 'fuzzy-progress',
  onFuzzyReady: 'fuzzy-ready',
  onFuzzyError: 'fuzzy-error',
} as const;

/** Props that the elements read only as attributes. */
const ATTRIBUTES: Record<string, string | undefined> = {
  anonymize: 'anonymize',
  inPlace: 'in-place',
  scriptSrc: 'script-src',
};

/** React 18 warns of layout effects on a server, where no effect runs anyway. */
const react = globalThis.document ? React : { ...React, useLayoutEffect: React.useEffect };

/** An element's own properties, HTML's attributes, and a listener for each event that it sends. */
export type PropsOf<
  Element extends ReactiveElement,
  Sent extends FuzzyEventName = never,
> = React.HTMLAttributes<Element> &
  React.RefAttributes<Element> &
  Partial<Omit<Element, keyof LitElement | 'form'>> & {
    [Prop in keyof typeof EVENTS as (typeof EVENTS)[Prop] extends Sent ? Prop : never]?: (
      event: FuzzyEventMap[(typeof EVENTS)[Prop]],
    ) => void;
  };

/** React 18 would write `in-place="false"`, which turns the flag on. */
function withAttributes(props: object): object {
  return Object.fromEntries(
    Object.entries(props).map(([name, value]) => {
      const attribute = ATTRIBUTES[name];
      return attribute ? [attribute, value || undefined] : [name, value];
    }),
  );
}

/** A component that draws the tag. Its type names nothing of @lit/react, which is bundled and so not installed. */
export function wrap<Props>(
  displayName: string,
  elementClass: TagClass & (new () => ReactiveElement),
): React.ForwardRefExoticComponent<Props> {
  register(elementClass);
  const { tag } = elementClass;
  const Tag = createComponent<ReactiveElement, typeof EVENTS>({
    react,
    tagName: tag,
    elementClass,
    events: EVENTS,
    displayName: tag,
  });
  const Component = React.forwardRef<ReactiveElement, React.PropsWithChildren>(({ children, ...props }, ref) =>
    React.createElement(Tag, { ...withAttributes(useSteady(props)), ref }, children),
  );
  Component.displayName = displayName;
  return Component as React.ForwardRefExoticComponent<Props>;
}
