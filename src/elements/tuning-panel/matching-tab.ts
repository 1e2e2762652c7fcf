import { html, noChange, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { fieldTexts, findField } from '../../engine/fields.js';
import {
  IMPORTANCE,
  importanceOf,
  PRESETS,
  readDials,
  toleranceOf,
  withWeight,
  type Preset,
} from '../../tuning/dials.js';
import { misspell } from '../../tuning/examples.js';
import { fieldLabel } from '../../tuning/field-label.js';
import { STOP_WORDS } from '../../tuning/stop-words.js';
import { distinctTerms, splitTerms } from '../../tuning/synonym-rules.js';
import { checkbox, entry, icon, slider, textOf } from './controls.js';
import type { Panel } from './panel.js';

/** With more fields than this, those that the page does not search are folded away. */
const FIELDS_IN_VIEW = 6;

/** Typo tolerance, fields, the boost, parts of words and stop words. */
export class MatchingTab {
  private newStopwords = '';
  private refusedLastField = false;

  constructor(private readonly panel: Panel) {}

  render(): TemplateResult {
    const { words, session } = this.panel;
    if (session.matchesLetters) {
      return html`${this.renderTolerance()} ${this.renderFields()} ${this.renderBoost()}
        <section><p class="hint">${words.lettersOnly}</p></section>`;
    }
    return html`${this.renderTolerance()} ${this.renderFields()} ${this.renderBoost()} ${this.renderWordParts()}
    ${this.renderStopwords()}`;
  }

  private renderTolerance(): TemplateResult {
    const { words, session } = this.panel;
    const { fuzziness } = session.dials;
    const name = words.tolerances[toleranceOf(fuzziness)];
    return html`
      <section>
        <h3>${words.tolerance} <span class="value">${name}</span></h3>
        <p class="hint">${words.toleranceHint}</p>
        ${slider({
          label: words.tolerance,
          value: fuzziness,
          text: name,
          max: 1,
          step: 0.05,
          slide: (value) => session.change({ fuzziness: value }, 'fuzziness'),
          release: () => session.history.endGesture(),
        })}
        <div class="presets">${(Object.keys(PRESETS) as Preset[]).map((preset) => this.renderPreset(preset))}</div>
      </section>
    `;
  }

  private renderPreset(preset: Preset): TemplateResult {
    const { words, session, example } = this.panel;
    const typed = example && !session.matchesLetters ? misspell(example, PRESETS[preset]) : undefined;
    const spelling = example?.toLowerCase();
    const letters = typed?.split('').map((letter, at) => (letter === spelling![at] ? letter : html`<u>${letter}</u>`));
    return html`
      <button
        class="preset"
        aria-pressed=${toleranceOf(session.dials.fuzziness) === preset}
        @click=${() => session.change({ fuzziness: PRESETS[preset] })}
      >
        <b>${words.tolerances[preset]}</b>
        <small>${words.toleranceNotes[preset]}</small>
        ${
          typed &&
          html`<span
            ><bdi class="typed">${letters}</bdi> <small>${words.finds} <bdi>${example}</bdi></small></span
          >`
        }
      </button>
    `;
  }

  private renderFields(): TemplateResult {
    const { words, session } = this.panel;
    const { fields, allFields } = session.page;
    const folded = allFields.length > FIELDS_IN_VIEW ? allFields.filter((field) => !fields.includes(field)) : [];
    const rows = (names: string[]): TemplateResult[] => names.map((field) => this.renderField(field));
    return html`
      <section>
        <h3>${words.fields}</h3>
        <p class="hint">${words.fieldsHint}</p>
        ${rows(allFields.filter((field) => !folded.includes(field)))}
        ${
          folded.length
            ? html`<details .open=${folded.some((field) => session.dials.weights.has(field)) || noChange}>
                <summary>${words.otherFields(folded.length)}</summary>
                ${rows(folded)}
              </details>`
            : ''
        }
        ${this.refusedLastField && session.dials.weights.size < 2 ? html`<p class="error" role="alert">${words.lastField}</p>` : ''}
      </section>
    `;
  }

  private renderField(field: string): TemplateResult {
    const { words, session, sample } = this.panel;
    const weight = session.dials.weights.get(field);
    const label = fieldLabel(field) || words.plainText;
    const step = importanceOf(weight ?? 1);
    return html`
      <div class="field">
        ${checkbox({
          label,
          hint: sample
            .map((record) => fieldTexts(record, field).join(', '))
            .find(Boolean)
            ?.slice(0, 100),
          checked: weight !== undefined,
          change: (checked) => this.toggleField(field, checked),
        })}
        ${
          weight === undefined
            ? ''
            : html`${slider({
                  label: words.importance(label),
                  value: step,
                  text: words.importanceSteps[step],
                  max: IMPORTANCE.length - 1,
                  step: 1,
                  slide: (value) =>
                    session.turn(withWeight(session.dials, field, IMPORTANCE[value]), `weight ${field}`),
                  release: () => session.history.endGesture(),
                })} <small aria-hidden="true">${words.importanceSteps[step]}</small>`
        }
      </div>
    `;
  }

  private toggleField(field: string, searched: boolean): void {
    const { session } = this.panel;
    const { page, dials } = session;
    this.refusedLastField = !searched && dials.weights.size === 1;
    if (this.refusedLastField) return this.panel.redraw();
    // A field that is ticked again returns to its old place and weight, so that nothing counts as changed.
    const usualWeight = readDials(page.settings, page.fields, page.allFields).weights.get(field) ?? 1;
    const { weights } = withWeight(dials, field, searched ? usualWeight : undefined);
    const ordered = [...weights].sort(([a], [b]) => page.allFields.indexOf(a) - page.allFields.indexOf(b));
    session.turn({ ...dials, weights: new Map(ordered) });
  }

  /** It is offered only where the records have a field of amounts or dates. */
  private renderBoost(): TemplateResult | undefined {
    const { words, session } = this.panel;
    const { allFields } = session.page;
    const measures = session.columns?.filter(({ kind, distinct }) => /amount|quantity|date/.test(kind) && distinct > 1);
    const current = findField(session.settings.boost ?? '', allFields) ?? '';
    const fields = allFields.filter(
      (field) => field && (field === current || measures?.some(({ name }) => name === field)),
    );
    if (!fields.length) return undefined;
    return html`
      <section>
        <h3><label for="boost">${words.boost}</label></h3>
        <p class="hint">${words.boostHint}</p>
        <select id="boost" @change=${(event: Event) => session.change({ boost: textOf(event) })}>
          ${['', ...fields].map(
            (field) =>
              html`<option value=${field} .selected=${live(field === current)}>
                ${field ? words.boostBy(fieldLabel(field)) : words.noBoost}
              </option>`,
          )}
        </select>
      </section>
    `;
  }

  private renderWordParts(): TemplateResult {
    const { words, session, example } = this.panel;
    const lower = example?.toLowerCase() ?? '';
    return html`
      <section>
        <h3>${words.partsOfWords}</h3>
        <div class="pair">
          ${checkbox({
            label: words.prefixBoost,
            hint: example && words.prefixExample(lower.slice(0, 4), example),
            checked: session.dials.prefixBoost,
            change: (prefixBoost) => session.change({ prefixBoost }),
          })}
          ${checkbox({
            label: words.substring,
            hint: example && words.substringExample(lower.slice(Math.max(1, lower.length - 6)), example),
            checked: session.dials.substring,
            change: (substring) => session.change({ substring }),
          })}
        </div>
      </section>
    `;
  }

  private renderStopwords(): TemplateResult {
    const { words, session } = this.panel;
    const current = session.settings.stopwords ?? [];
    const language = [...STOP_WORDS.keys()].find((code) => session.host.matches(`:lang(${code})`)) ?? 'en';
    const ready = STOP_WORDS.get(language)!.filter((word) => !current.includes(word));
    const set = (stopwords: string[]): void => {
      session.change({ stopwords: distinctTerms(stopwords) });
      void this.panel.focus('#stopwords');
    };
    const addTyped = (): void => {
      set([...current, ...splitTerms(this.newStopwords).flatMap((term) => term.split(' '))]);
      this.newStopwords = '';
    };
    const chip = (word: string): TemplateResult => html`
      <button
        class="chip"
        aria-label=${words.remove(word)}
        @click=${() => set(current.filter((other) => other !== word))}
      >
        <bdi>${word}</bdi>${icon('remove')}
      </button>
    `;
    return html`
      <section>
        <h3><label for="stopwords">${words.stopwords}</label></h3>
        <p class="hint">${words.stopwordsHint}</p>
        ${entry({
          id: 'stopwords',
          value: this.newStopwords,
          placeholder: words.stopwordsPlaceholder,
          action: words.add,
          input: (text) => (this.newStopwords = text),
          submit: addTyped,
        })}
        <div class="chips">
          ${current.map(chip)}
          ${ready.length ? html`<button class="link" @click=${() => set([...current, ...ready])}>${words.readyStopwords}</button>` : ''}
          ${current.length > 1 ? html`<button class="link" @click=${() => set([])}>${words.clearStopwords}</button>` : ''}
        </div>
      </section>
    `;
  }
}
