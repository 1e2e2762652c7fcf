import type { PropertyDeclarations } from 'lit';
import { AddonElement } from '../addon-element.js';

/**
 * A search button, and a dialog that it opens with the tags inside this one. Ctrl+K and ⌘K open it too.
 *
 * @tag fuzzy-dialog
 *
 * @attr {string} index - The name of the search. Elements with the same name work together.
 *
 * @slot - The search: `<fuzzy-search>`, `<fuzzy-results>` and any others.
 *
 * @csspart button - The button that opens it.
 * @csspart label - The button's text.
 * @csspart shortcut - The hint that names the shortcut.
 * @csspart dialog - The dialog.
 * @csspart close - The button that closes it.
 * @csspart error - An error message.
 *
 * @cssprop --fuzzy-accent - Focus rings.
 * @cssprop --fuzzy-surface - The background of the dialog.
 * @cssprop --fuzzy-border - The colour of borders.
 * @cssprop --fuzzy-muted - The button's text.
 * @cssprop [--fuzzy-radius=0.75em] - How round corners are.
 */
export class FuzzyDialog extends AddonElement {
  static override properties: PropertyDeclarations = { label: {}, shortcut: {} };

  /** The button's text, and the dialog's name. Default "Search". */
  declare label?: string;
  /** The key that opens it. Default `mod+k`, which is Ctrl+K and ⌘K; empty for none. */
  declare shortcut?: string;

  protected readonly addon = 'display';
}
