import { create, set } from '../../dom.js';
import { closeFromBackdrop, openModal } from '../../modal.js';
import { backCloses } from './back-closes.js';
import { ListRow } from './list-row.js';
import { recordList } from './record.js';

/** A card of the grid. There is no room in it for a whole record, so that opens over the page. */
export class CardRow extends ListRow {
  #dialog?: HTMLDialogElement;

  override toggle(): void {
    const { host, hit } = this;
    const fields = this.moreFields();
    if (!fields.length || this.#dialog) return;
    const title = this.main.querySelector('.title')!.textContent;
    const picture = this.main.querySelector('img[src]')?.getAttribute('src');
    const dialog: HTMLDialogElement = create(
      'dialog',
      {
        class: 'sheet',
        part: 'sheet',
        'aria-label': title,
        pointerdown: closeFromBackdrop,
        // The keys that move through the results are not for here.
        keydown: (event: Event) => event.stopPropagation(),
        close: () => {
          this.#dialog = undefined;
          dialog.remove();
          this.main.focus();
        },
      },
      create('button', { class: 'close', 'aria-label': host.wording.close, click: () => dialog.close() }),
      picture ? create('img', { src: picture, alt: '' }) : '',
      create('div', {}, create('h2', { dir: 'auto' }, title), recordList(hit, fields, host.linkTarget)),
    );
    this.why.after((this.#dialog = dialog));
    openModal(dialog);
    backCloses(dialog);
  }

  protected get dialog(): HTMLElement | undefined {
    return this.#dialog;
  }

  protected override drawRest(isNew: boolean): void {
    set(this.main, { 'aria-haspopup': this.main.localName === 'button' && this.moreFields().length > 0 && 'dialog' });
    this.drawCells(isNew);
  }

  protected drawCells(isNew: boolean): void {
    if (isNew) this.drawContacts();
    this.place(this.element, [this.main, this.why, this.#dialog, this.contacts]);
  }
}
