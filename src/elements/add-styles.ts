import type { Styles } from './css.js';

/** Gives an element, or the tree around it, the styles that came with an add-on. A constructed sheet passes any Content Security Policy. */
export function addStyles(target: Element | DocumentOrShadowRoot, ...styles: Styles[]): void {
  const root = target instanceof Element ? target.shadowRoot! : target;
  root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...styles.map((each) => each.styleSheet!)])];
}
