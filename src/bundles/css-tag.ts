// Stands in for Lit's own css-tag.js in the scripts, without its fallback for browsers that cannot adopt style sheets.
// Those (Safari before 16.4, Firefox before 101) also lack JavaScript and CSS that the tags need.

interface Styles {
  styleSheet: CSSStyleSheet;
}

/** Takes no `${…}`, which the linter enforces. */
export function css([text]: TemplateStringsArray): Styles {
  const styleSheet = new CSSStyleSheet();
  styleSheet.replaceSync(text);
  return { styleSheet };
}

export function adoptStyles(root: ShadowRoot, styles: Styles[]): void {
  root.adoptedStyleSheets = styles.map(({ styleSheet }) => styleSheet);
}

export const getCompatibleStyle = (styles: Styles): Styles => styles;

// Lit passes these on, and nothing here uses them.
export const CSSResult = undefined;
export const supportsAdoptingStyleSheets = true;
export const unsafeCSS = undefined;
