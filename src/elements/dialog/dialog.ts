import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { wordsFor } from '../display-wording.js';
import { closeFromBackdrop, modalStyles, openModal } from '../modal.js';
import { describe, isPressed, parseShortcut } from '../search/shortcut.js';
import { isComposing } from '../keys.js';
import { styles } from './styles.js';
import { SearchMember } from '../search-member.js';
import { theme } from '../theme.js';
import type { FuzzySearch } from '../search/search.js';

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
 * @csspart loading - The line that it shows until the data has come.
 * @csspart close - The button that closes it.
 * @csspart error - An error message.
 *
 * @cssprop --fuzzy-accent - Focus rings.
 * @cssprop --fuzzy-surface - The background of the dialog.
 * @cssprop --fuzzy-border - The colour of borders.
 * @cssprop --fuzzy-muted - The button's text.
 * @cssprop [--fuzzy-radius=0.75em] - How round corners are.
 */
export class FuzzyDialog extends SearchMember {
  static override readonly tag: string = 'fuzzy-dialog';
  static override styles: CSSResultGroup = [theme, modalStyles, styles];
  static override properties: PropertyDeclarations = { label: {}, shortcut: {} };

  /** The button's text, and the dialog's name. Default "Search". */
  declare label?: string;
  /** The key that opens it. Default `mod+k`, which is Ctrl+K and ⌘K; empty for none. */
  declare shortcut?: string;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#closeAfterLink(event));
    this.addEventListener('keydown', (event) => this.#takeEscape(event), true);
    for (const name of ['pointerenter', 'focusin']) this.addEventListener(name, () => this.#box?.search.wake());
  }

  get #box(): FuzzySearch | undefined {
    return (
      this.querySelector('fuzzy-search') ??
      (this.search.all('fuzzy-search').find((box) => this.contains(box)) as FuzzySearch)
    );
  }

  get #dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector('dialog')!;
  }

  get #shortcut(): string {
    return this.shortcut ?? 'mod+k';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('keydown', this.#takeShortcut);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('keydown', this.#takeShortcut);
    // Moved while open, it would no longer be modal.
    this.#dialog?.close();
  }

  protected override render(): TemplateResult {
    const words = wordsFor(this);
    const label = this.label || words.label;
    const { progress, summary } = this.#box?.search ?? this.search;
    const isLoading = progress && !summary;
    const keys = this.#shortcut && describe(parseShortcut(this.#shortcut));
    return html`
      <button class="opener" part="button" aria-haspopup="dialog" aria-label=${label} @click=${() => this.#open()}>
        <svg viewBox="0 0 18 18" aria-hidden="true"><path d="M12 12a6 6 0 1 0-.1.1L17 17" /></svg>
        <span part="label">${label}</span>
        ${keys ? html`<kbd part="shortcut" dir="ltr" aria-hidden="true" data-keys=${keys}></kbd>` : nothing}
      </button>
      <dialog part="dialog" aria-label=${label} @pointerdown=${closeFromBackdrop}>
        <slot></slot>
        ${isLoading ? html`<p class="loading" part="loading" aria-hidden="true">${words.loading}</p>` : nothing}
        <button class="dismiss" part="close" @click=${() => this.#dialog.close()}>${words.close}</button>
      </dialog>
    `;
  }

  #open(): void {
    openModal(this.#dialog);
    const input = this.#box?.input ?? this.querySelector('input');
    input?.focus();
    input?.select();
  }

  readonly #takeShortcut = (event: KeyboardEvent): void => {
    if (!this.#shortcut || event.defaultPrevented || !isPressed(parseShortcut(this.#shortcut), event)) return;
    // A page may hold one for wide screens and one for phones, and hide the other.
    if (!this.getClientRects().length) return;
    event.preventDefault();
    if (this.#dialog.open && (event.ctrlKey || event.metaKey)) this.#dialog.close();
    else this.#open();
  };

  /** A link to a part of this very page would otherwise leave the dialog over it. */
  #closeAfterLink(event: MouseEvent): void {
    const isLink = event.composedPath().some((node) => node instanceof HTMLAnchorElement && node.target !== '_blank');
    if (isLink && !(event.ctrlKey || event.metaKey || event.shiftKey)) this.#dialog.close();
  }

  /** One Escape in the box closes the dialog, and the query is still there when it opens again. */
  #takeEscape(event: KeyboardEvent): void {
    const isInBox = event.target === this.#box;
    if (event.key !== 'Escape' || isComposing(event) || !isInBox || !this.#dialog.open) return;
    event.preventDefault();
    event.stopPropagation();
    this.#dialog.close();
  }
}
