import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { groupingsIn, proposeFilters, proposeSorts } from '../../../engine/columns/offers.js';
import type { ColumnSummary } from '../../../engine/types.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import { LAYOUTS, PLACES, sameLook, type Look } from '../../../tuning/look/look.js';
import { hasPositions, proposeLook } from '../../../tuning/look/propose.js';
import { checkbox, icon } from '../controls.js';
import type { Panel } from '../panel.js';
import { accentOf, colourOf, HUES, readableAccent } from './accent.js';
import { Preview } from './preview.js';

/** Small drawings of the choices, on a grid of 36 by 24. */
const SKETCHES = {
  list: 'M3 3h5v4H3zM11 5h21M3 10h5v4H3zM11 12h21M3 17h5v4H3zM11 19h21',
  grid: 'M3 3h8v7H3zM14 3h8v7h-8zM25 3h8v7h-8zM3 14h8v7H3zM14 14h8v7h-8zM25 14h8v7h-8z',
  table: 'M3 3h30v18H3zM3 9h30M3 15h30M15 3v18M24 3v18',
  faq: 'M3 4h20M29 5l2-2 2 2M3 9h26M3 13h16M3 20h20M29 19l2 2 2-2',
  page: 'M3 2h30v5H3zM3 12h30M3 17h30M3 22h30',
  popup: 'M7 2h22v5H7zM7 10h22v12H7zM11 14h14M11 18h10',
  dialog: 'M2 2h32v20H2zM9 6h18v12H9zM12 10h12M12 14h8',
};
const ROLES = ['title', 'description', 'image', 'link'] as const;
/** The menu's value for "detected". No field has this name. */
const DETECTED = '\0';

/** Chooses how the search looks, beside a preview of it. */
export class LookTab {
  #preview?: Preview;

  constructor(private readonly panel: Panel) {}

  renderPreview(): TemplateResult {
    const { words, session } = this.panel;
    return html`<div class="side preview" part="preview" role="group" aria-labelledby="preview">
      <h3 id="preview">${words.preview}</h3>
      ${(this.#preview ??= new Preview()).draw(session.search, session.look)}
    </div>`;
  }

  render(): TemplateResult {
    const { words, session, sample } = this.panel;
    const { search, look, columns } = session;
    if (!columns) return html`<section></section>`;

    const isInPlace = !!search.options?.from && !search.find('fuzzy-results');
    const proposal = { ...proposeLook(columns, search.summary!.roles, sample), accent: look.accent };
    const propose = (): void => {
      session.setLook(proposal);
      void this.panel.focus('.sketch[aria-pressed=true]');
    };
    return html`
      ${
        isInPlace || sameLook(proposal, look)
          ? ''
          : html`<section>
              <div class="toolbar">
                <p class="hint">${words.proposal(words.layouts[proposal.layout], proposal.filters.map(fieldLabel))}</p>
                <button id="propose" class="button small" @click=${propose}>
                  ${icon('spark')}${words.useProposal}
                </button>
              </div>
            </section>`
      }
      ${isInPlace ? '' : [this.#renderShape(look), this.#renderRoles(look, columns)]}
      ${isInPlace || look.place === 'page' ? this.#renderRefining(look, columns) : ''} ${this.#renderAccent(look)}
    `;
  }

  #change(changes: Partial<Look>, gesture?: string): void {
    const { session } = this.panel;
    session.setLook({ ...session.look, ...changes }, gesture);
  }

  #renderShape(look: Look): TemplateResult {
    const { words } = this.panel;
    const sketches = <Choice extends keyof typeof SKETCHES>(
      key: 'place' | 'layout',
      choices: readonly Choice[],
      names: Record<Choice, string>,
    ): TemplateResult =>
      html`<h3 id=${key}>${words[key]}</h3>
        <div class="sketches" role="group" aria-labelledby=${key}>
          ${choices.map(
            (choice) =>
              html`<button
                class="preset sketch"
                value=${choice}
                aria-pressed=${look[key] === choice}
                @click=${() => this.#change({ [key]: choice })}
              >
                <svg viewBox="0 0 36 24" aria-hidden="true"><path d=${SKETCHES[choice]} /></svg>${names[choice]}
              </button>`,
          )}
        </div>`;
    const showAll = checkbox({
      label: words.showAll,
      checked: look.showAll,
      change: (showAll) => this.#change({ showAll }),
    });
    return html`<section>${sketches('place', PLACES, words.places)}</section>
      ${look.place === 'popup' ? '' : html`<section>${sketches('layout', LAYOUTS, words.layouts)} ${showAll}</section>`}`;
  }

  #renderRoles(look: Look, columns: ColumnSummary[]): TemplateResult {
    const { words, session } = this.panel;
    const { roles, allFields } = session.search.summary!;
    const menu = (role: (typeof ROLES)[number]): TemplateResult => {
      const chosen = look[role] ?? DETECTED;
      const names = new Set([DETECTED, ...(role === 'title' ? [] : ['']), ...allFields.filter(Boolean), chosen]);
      const describe = (name: string): string =>
        name === DETECTED
          ? words.detected(roles[role] ? fieldLabel(roles[role]) : words.noField)
          : name
            ? fieldLabel(name)
            : words.noField;
      const choose = ({ target }: Event): void => {
        const name = [...names][(target as HTMLSelectElement).selectedIndex];
        this.#change({ [role]: name === DETECTED ? undefined : name });
      };
      return html`<label>
        <span>${words.roles[role]}</span>
        <select id="${role}-field" @change=${choose}>
          ${[...names].map((name) => html`<option .selected=${live(name === chosen)}>${describe(name)}</option>`)}
        </select>
      </label>`;
    };
    const shown = ROLES.map((role) => look[role] ?? roles[role]);
    const details = look.details ?? [roles.price ?? []].flat();
    const others = columns.filter(({ name, filled }) => filled && !shown.includes(name));
    return html`<section>
      <h3>${words.eachResult}</h3>
      <div class="menus">${ROLES.map(menu)}</div>
      ${this.#renderFields('details', others, details)}
    </section>`;
  }

  #renderRefining(look: Look, columns: ColumnSummary[]): TemplateResult {
    const spelledOut = (names: string[], detected: string[]): string[] => [
      ...new Set(names.flatMap((name) => name || detected)),
    ];
    const groupings = groupingsIn(columns);
    const isMeasure = ({ kind }: ColumnSummary): boolean => /amount|quantity|date|time|size/.test(kind);
    const filled = columns.filter(({ filled }) => filled);
    const filterable = filled.filter(
      (column) => isMeasure(column) || column.kind === 'yes/no' || groupings.includes(column),
    );
    const sortable = filled.filter((column) => isMeasure(column) || /title|label|code/.test(column.kind));
    const near = checkbox({
      label: this.panel.words.near,
      checked: !!look.near,
      change: (near) => this.#change({ near: near || undefined }),
    });
    return html`<section>
        ${this.#renderFields('filters', filterable, spelledOut(look.filters, proposeFilters(columns)))}
      </section>
      <section>
        ${this.#renderFields('sorts', sortable, spelledOut(look.sorts, proposeSorts(columns)))}
        ${look.near || hasPositions(columns) ? near : ''}
      </section>`;
  }

  /** A checkbox for each field. They are used in the order in which they were ticked. */
  #renderFields(key: 'details' | 'filters' | 'sorts', offered: ColumnSummary[], chosen: string[]): TemplateResult {
    const { words } = this.panel;
    const names = [...new Set([...offered.map(({ name }) => name), ...chosen])];
    const box = (name: string): TemplateResult =>
      checkbox({
        label: fieldLabel(name),
        checked: chosen.includes(name),
        change: (checked) =>
          this.#change({ [key]: checked ? [...chosen, name] : chosen.filter((other) => other !== name) }),
      });
    return html`<h3 id=${key}>${words[key]}</h3>
      <div class="ticks" role="group" aria-labelledby=${key}>
        ${names.length ? names.map(box) : html`<p class="hint">${words.noSuchFields}</p>`}
      </div>`;
  }

  #renderAccent({ accent }: Look): TemplateResult {
    const { words, session } = this.panel;
    const swatch = ([name, hue]: [string, number]): TemplateResult =>
      html`<button
        class="swatch"
        aria-label=${words.accents[name as keyof typeof HUES]}
        aria-pressed=${accent === accentOf(hue)}
        .style=${`background:${accentOf(hue)}`}
        @click=${() => this.#change({ accent: accentOf(hue) })}
      ></button>`;
    return html`<section>
      <h3 id="accent">${words.accent}</h3>
      <div class="swatches" role="group" aria-labelledby="accent">
        ${Object.entries(HUES).map(swatch)}
        <label>
          <input
            type="color"
            .value=${live(colourOf(accent) ?? '#2456c9')}
            @input=${({ target }: Event) => this.#change({ accent: readableAccent(target as HTMLInputElement) }, 'accent')}
            @change=${() => session.history.endGesture()}
          />${words.ownAccent}
        </label>
        <button class="link" aria-pressed=${!accent} @click=${() => this.#change({ accent: undefined })}>
          ${words.noAccent}
        </button>
      </div>
    </section>`;
  }
}
