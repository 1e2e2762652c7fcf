import type { Roles } from '../../../backends/backend.js';
import { fieldTexts } from '../../../engine/fields.js';
import type { Hit } from '../../../engine/types.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import { meansNo, meansYes } from '../../../engine/columns/yes-no.js';
import { create, fill, set } from '../../dom.js';
import { asDistance, asMoney } from '../../formats.js';
import { highlight } from '../highlight.js';
import { detailsNamedBy, rolesOf } from '../roles.js';
import { StandardRow } from '../standard-row.js';
import { filledFields, holdsLinks, recordList, valueNodes } from './record.js';
import { isPattern } from '../hit-reader.js';
import { fillUrl } from './template.js';

/** The built-in row with all that the add-on brings: patterns, details, links, and a record that opens. */
export class ListRow extends StandardRow {
  protected isOpen = false;
  readonly #contacts = create('div', { class: 'contacts' });
  #record?: HTMLElement;

  /** Shows the whole record, or puts it away. */
  toggle(): void {
    this.isOpen = !this.isOpen;
    this.host.requestUpdate();
  }

  protected override drawRest(isNew: boolean): void {
    const { host, main } = this;
    const fields = main.localName === 'button' && !host.popup ? this.moreFields() : [];
    if (isNew || !this.isOpen) this.#record = undefined;
    if (this.isOpen && fields.length) this.#record ??= recordList(this.hit, fields, host.linkTarget);
    set(main, { 'aria-expanded': fields.length > 0 && `${this.isOpen}` });
    if (isNew) this.drawContacts();
    this.place(this.element, [main, this.why, this.#record ?? this.contacts]);
  }

  /** As `fill`, but an open explanation stays beside its button. */
  protected place(parent: Element, children: (Element | undefined)[]): void {
    fill(
      parent,
      children.flatMap((child) => (child === this.why ? [child, this.explanation] : child)),
    );
  }

  /** The details that are links, if there are any. They cannot stand inside the row's own link. */
  protected get contacts(): HTMLElement | undefined {
    return this.#contacts.firstChild ? this.#contacts : undefined;
  }

  protected drawContacts(): void {
    const { shown, host } = this;
    const fields = this.detailFields().filter((field) => this.isContact(field));
    fill(
      this.#contacts,
      fields.map((field) => create('span', { part: 'detail' }, ...valueNodes(shown, field, host.linkTarget))),
    );
  }

  protected isContact(field: string): boolean {
    return !this.host.popup && holdsLinks(this.shown, field);
  }

  /** The fields that opening the row shows. */
  protected moreFields(): string[] {
    const { title, image } = this.roles();
    return filledFields(this.hit, [title, image]);
  }

  protected override detailFields(): string[] {
    const { host } = this;
    const price = host.search.summary?.roles.price;
    const { title, description } = this.roles();
    return host.detailFields == null
      ? price && price !== title && price !== description
        ? [price]
        : []
      : detailsNamedBy(host);
  }

  protected override read(names: string[]): Hit {
    const hit = super.read(names);
    const price = this.host.search.summary?.roles.price;
    const [text] = price ? fieldTexts(hit.item, price) : [];
    const money = text && asMoney(text, this.host);
    return money === text ? hit : { ...hit, item: { ...(hit.item as object), [price!]: money } };
  }

  protected override roles(): Roles {
    return rolesOf(this.host);
  }

  protected override urlIn(field: string): string | undefined {
    return isPattern(field) ? fillUrl(field, this.reader) : super.urlIn(field);
  }

  protected override lines(roles: Roles, shown: Hit): HTMLElement[] {
    const details = this.detailFields();
    const matches = shown.matches.filter(({ field }) => !details.includes(field));
    const facts = details.filter((field) => !this.isContact(field)).flatMap((field) => this.#fact(field));
    if (shown.distance != null)
      facts.unshift(create('bdi', { part: 'detail distance' }, asDistance(shown.distance, this.host)));
    const lines = super.lines(roles, { ...shown, matches });
    return facts.length
      ? [...lines, create('span', { class: 'facts' }, ...facts.flatMap((fact) => [fact, ' ']))]
      : lines;
  }

  /** "Oak" and "£12" speak for themselves. "4.5" needs its field's name, and "Yes" is best said by the name alone. */
  #fact(field: string): HTMLElement[] {
    const text = fieldTexts(this.shown.item, field).join().trim();
    const isNumber = /^\d$/.test(text);
    if (!text || (meansNo(text) && !isNumber)) return [];
    const isPrice = field === this.host.search.summary?.roles.price || /^\D{0,4}\p{Sc} ?\d|\d ?\p{Sc}$/u.test(text);
    const isBare = !isPrice && !isPattern(field) && !/\p{L}/u.test(text);
    const content =
      meansYes(text) && text.length > 1
        ? [fieldLabel(field)]
        : [isBare ? `${fieldLabel(field)}: ` : '', ...highlight(this.shown, field, true)];
    return [create('bdi', { part: isPrice ? 'detail price' : 'detail' }, ...content)];
  }
}
