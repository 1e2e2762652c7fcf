/** As Lit's `css` gives, which is what add-ons use. */
export interface Styles {
  readonly styleSheet: CSSStyleSheet | undefined;
}

/** Takes no `${…}`, which the linter enforces. A server has no style sheets, and draws nothing. */
export function css([text]: TemplateStringsArray): Styles {
  const styleSheet = globalThis.CSSStyleSheet && new CSSStyleSheet();
  styleSheet?.replaceSync(text);
  return { styleSheet };
}
