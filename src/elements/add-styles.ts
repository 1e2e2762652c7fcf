import type { CSSResult } from 'lit';

/** Gives an element, or the tree around it, more styles. A constructed sheet passes any Content Security Policy. */
export function addStyles(target: Element | DocumentOrShadowRoot, ...styles: CSSResult[]): void {
  const root = target instanceof Element ? target.shadowRoot! : target;
  root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...styles.map((each) => each.styleSheet!)])];
}
