import type { Roles } from '../../../backends/backend.js';
import { isTelling } from '../../../engine/columns/offers.js';
import { findField, sampleFields } from '../../../engine/fields.js';
import type { Hit } from '../../../engine/types.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import { create, fill, set } from '../../dom.js';
import { highlight } from '../highlight.js';
import type { FuzzyResults } from '../results.js';
import { CardRow } from './card-row.js';
import { detailsNamedBy, rolesOf } from '../roles.js';
import { holdsLinks, valueNodes } from './record.js';
import { namesIn } from '../hit-reader.js';

const MAX_DETECTED_COLUMNS = 5;
const AMOUNT = /^\D{0,4}[\d.,\s]+\W{0,2}$/;

/** A detected description is a column like any other, and only one that the page names stands under the title. */
const tableRoles = (host: FuzzyResults): Roles => ({
  ...rolesOf(host),
  ...(host.descriptionField == null && { description: undefined }),
});

/** The columns after the title's. */
function columnsOf(host: FuzzyResults): string[] {
  if (host.detailFields != null) return detailsNamedBy(host);
  const { allFields = [], roles = {} } = host.search.summary ?? {};
  const inTitle = Object.values(tableRoles(host)).flatMap((name = '') =>
    namesIn(name).map((each) => findField(each, allFields)),
  );
  const others = allFields.filter((field) => field && !inTitle.includes(field));
  // A table has room for the codes and addresses that no filter could use.
  const shown = (host.columns ?? []).filter(
    (column) =>
      others.includes(column.name) &&
      isTelling({ ...column, kind: /code|link/.test(column.kind) ? 'text' : column.kind }),
  );
  const chosen = [...new Set([roles.price ?? [], shown.map(({ name }) => name)].flat())].slice(0, MAX_DETECTED_COLUMNS);
  return others.filter((field) => chosen.includes(field));
}

const headingOf = (name = ''): string => namesIn(name).map(fieldLabel).join(' ');

/** A row of the table. Its roles are spelled out, since some browsers drop them once a phone stacks the cells. */
export class TableRow extends CardRow {
  readonly #title = create('th', { scope: 'row', role: 'rowheader', part: 'cell' });
  readonly #heading = this.#title.appendChild(create('div'));

  constructor(host: FuzzyResults) {
    super(host, 'tr');
    set(this.element, { role: 'row' });
  }

  protected override drawCells(isNew: boolean): void {
    const { shown, host } = this;
    this.place(this.#heading, [this.main, this.why, this.dialog]);
    if (!isNew) return;
    const cells = this.detailFields().map((field) => {
      const content = holdsLinks(shown, field)
        ? valueNodes(shown, field, host.linkTarget)
        : [create('bdi', {}, ...highlight(shown, field, true))];
      const cell = create(
        'td',
        { role: 'cell', part: 'cell detail', 'data-label': headingOf(field) },
        create('span', {}, ...content),
      );
      return set(cell, { class: !cell.textContent && 'blank' });
    });
    fill(this.element, [this.#title, ...cells]);
  }

  protected override roles(): Roles {
    return tableRoles(this.host);
  }

  protected override detailFields(): string[] {
    return columnsOf(this.host);
  }

  /** The details are cells. */
  protected override isContact(): boolean {
    return true;
  }
}

/** The table around the rows. */
export class Table {
  readonly body = create('tbody', { role: 'rowgroup' });
  readonly #head = create('tr', { role: 'row' });
  readonly #table = create(
    'table',
    { role: 'table', part: 'list' },
    create('thead', { role: 'rowgroup' }, this.#head),
    this.body,
  );
  readonly #frame = create('div', { class: 'table' }, this.#table);

  draw(host: FuzzyResults, hits: Hit[]): HTMLElement {
    const columns = [tableRoles(host).title ?? '', ...columnsOf(host)];
    const values = sampleFields(
      hits.map(({ item }) => item),
      hits.length,
    );
    const [, sign, sorted] = /^(-?)(.*)/.exec(`${host.search.querySettings.sort ?? host.search.settings.sort ?? ''}`)!;
    const headings = columns.map((field, at) => {
      const texts = values.get(field) ?? [];
      // Amounts line up by their last digit.
      const isAmount =
        at > 0 && texts.length > 0 && texts.every((text) => AMOUNT.test(text) && !/^0\d|\d \d/.test(text));
      for (const row of this.body.rows) row.cells[at]?.classList.toggle('amount', isAmount);
      const order = !!field && sorted === field && (sign ? 'descending' : 'ascending');
      const attributes = {
        scope: 'col',
        role: 'columnheader',
        part: 'column',
        class: isAmount && 'amount',
        'aria-sort': order,
      };
      return create('th', attributes, headingOf(field) || host.wording.results);
    });
    fill(this.#head, headings);
    set(this.#table, { 'aria-label': host.wording.results });
    return set(this.#frame, { hidden: !hits.length });
  }
}
