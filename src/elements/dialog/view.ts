import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { addStyles } from '../add-styles.js';
import { wordsFor } from '../display-wording.js';
import type { View } from '../drawing.js';
import { closeFromBackdrop, modalStyles, openModal } from '../modal.js';
import type { FuzzyResults } from '../results/results.js';
import { describe, isPressed, parseShortcut } from '../search/shortcut.js';
import { isComposing } from '../visitor-element.js';
import type { FuzzyDialog } from './dialog.js';
import { styles } from './styles.js';

/** What `<fuzzy-dialog>` draws. */
export class DialogView implements View, ReactiveController {
  constructor(private readonly host: FuzzyDialog) {
    addStyles(host, modalStyles, styles);
    host.addController(this);
    host.addEventListener('click', (event) => this.#closeAfterLink(event));
    host.addEventListener('keydown', (event) => this.#takeEscape(event), true);
  }

  get #dialog(): HTMLDialogElement {
    return this.host.renderRoot.querySelector('dialog')!;
  }

  get #shortcut(): string {
    return this.host.shortcut ?? 'mod+k';
  }

  hostConnected(): void {
    addEventListener('keydown', this.#takeShortcut);
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this.#takeShortcut);
    // Moved while open, it would no longer be modal.
    this.#dialog?.close();
  }

  render(): TemplateResult {
    const words = wordsFor(this.host);
    void (this.host.search.find('fuzzy-results') as FuzzyResults | undefined)?.extend('display');
    const label = this.host.label || words.label;
    const keys = this.#shortcut && describe(parseShortcut(this.#shortcut));
    return html`
      <button class="opener" part="button" aria-haspopup="dialog" aria-label=${label} @click=${() => this.#open()}>
        <svg viewBox="0 0 18 18" aria-hidden="true"><path d="M12 12a6 6 0 1 0-.1.1L17 17" /></svg>
        <span part="label">${label}</span>
        ${keys ? html`<kbd part="shortcut" dir="ltr" aria-hidden="true" data-keys=${keys}></kbd>` : nothing}
      </button>
      <dialog part="dialog" aria-label=${label} @pointerdown=${closeFromBackdrop}>
        <slot></slot>
        <button class="dismiss" part="close" @click=${() => this.#dialog.close()}>${words.close}</button>
      </dialog>
    `;
  }

  #open(): void {
    openModal(this.#dialog);
    const box = this.host.querySelector<HTMLElement>('fuzzy-search') ?? this.host.querySelector('input');
    box?.focus();
    box?.shadowRoot?.querySelector('input')?.select();
  }

  readonly #takeShortcut = (event: KeyboardEvent): void => {
    if (!this.#shortcut || event.defaultPrevented || !isPressed(parseShortcut(this.#shortcut), event)) return;
    // A page may hold one for wide screens and one for phones, and hide the other.
    if (!this.host.getClientRects().length) return;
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
    const isInBox = (event.target as Element).localName === 'fuzzy-search';
    if (event.key !== 'Escape' || isComposing(event) || !isInBox || !this.#dialog.open) return;
    event.preventDefault();
    event.stopPropagation();
    this.#dialog.close();
  }
}
