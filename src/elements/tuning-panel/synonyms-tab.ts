import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { SynonymRule } from '../../engine/types.js';
import { readSynonyms, writeSynonyms } from '../../tuning/synonym-file.js';
import { distinctRules, readSides, sidesOf, writeTerms } from '../../tuning/synonym-rules.js';
import { renderError, wordingOf } from '../view-helpers.js';
import { english } from './assistant/messages.js';
import { checkbox, entry, icon, iconButton, textOf } from './controls.js';
import { bytesOf, download, fileButton } from './files.js';
import type { Panel } from './panel.js';
import { renderRule } from './rule.js';

const PAGE_SIZE = 12;
const WARNINGS_SHOWN = 20;

const termsOf = (rule: SynonymRule): string[] => Object.values(sidesOf(rule)).flat();

/** The synonym editor, with import and export. */
export class SynonymsTab {
  private text = '';
  private oneWay = false;
  private editing?: SynonymRule;
  private filter = '';
  private shown = PAGE_SIZE;
  private problem?: { message: string };
  /** A rule that was just saved, and leads to nothing that the records have. */
  private idle?: { terms: string[]; rules: SynonymRule[] };
  private report?: { summary: string; warnings: string[]; rules: string } | Error;

  constructor(private readonly panel: Panel) {}

  render(): TemplateResult {
    const { words, session } = this.panel;
    const { synonyms: rules } = session;
    const exportFile = (): void => download('synonyms.csv', writeSynonyms(rules), 'text/csv');
    return html`
      ${session.matchesLetters ? html`<section><p class="notice warning">${words.lettersOnly}</p></section>` : ''}
      ${this.renderEditor()}
      <section>
        <div class="toolbar">
          <h3>${words.synonymCount(rules.length)}</h3>
          ${fileButton(words.importSynonyms, '.csv,.tsv,.txt,.json', (file) => this.import(file))}
          ${rules.length ? html`<button class="link" @click=${exportFile}>${words.exportSynonyms}</button>` : ''}
        </div>
        <div role="status">${this.renderReport()}</div>
        ${rules.length ? this.renderRules() : this.renderExamples()}
        <button
          class="button"
          ?disabled=${session.matchesLetters}
          @click=${() => this.panel.open('assistant', '#suggestions')}
        >
          ${icon('spark')}${words.suggest}
        </button>
      </section>
    `;
  }

  private renderEditor(): TemplateResult {
    const { words } = this.panel;
    return html`
      <section>
        <h3><label for="synonym">${words.synonyms}</label></h3>
        <p class="hint">${words.synonymsHint}</p>
        ${entry({
          id: 'synonym',
          value: this.text,
          placeholder: words.synonymsPlaceholder,
          action: this.editing ? words.save : words.add,
          input: (text) => (this.text = text),
          submit: () => this.save(),
        })}
        ${renderError(this.problem)} ${this.renderIdleRule()}
        <div class="toolbar">
          ${checkbox({ label: words.oneWay, checked: this.oneWay, change: (oneWay) => (this.oneWay = oneWay) })}
          ${this.editing ? html`<button class="link" @click=${() => this.edit()}>${words.cancel}</button>` : ''}
        </div>
      </section>
    `;
  }

  /** Puts a rule in the editor, or with none empties it. */
  private edit(rule?: SynonymRule): void {
    const { from, to } = sidesOf(rule ?? []);
    this.editing = rule;
    this.oneWay = from.length > 0;
    // A term on both sides would be taken for a repeat, were they written as one list.
    const needsArrow = from.length > 1 || to.some((term) => term.toLowerCase() === from[0]?.toLowerCase());
    this.text = needsArrow ? `${writeTerms(from)} => ${writeTerms(to)}` : writeTerms([...from, ...to]);
    this.problem = undefined;
    void this.panel.focus('#synonym');
  }

  private typedRule(): SynonymRule | undefined {
    const [terms, found] = readSides(this.text);
    if (found) return terms.length && found.length ? { from: terms, to: found } : undefined;
    if (terms.length < 2) return undefined;
    return this.oneWay ? { from: terms.slice(0, 1), to: terms.slice(1) } : terms;
  }

  private save(): void {
    const { words, session } = this.panel;
    const rule = this.typedRule();
    if (!rule) {
      this.problem = { message: words.needsTwo };
      return void this.panel.focus('#synonym');
    }
    const at = session.synonyms.findIndex((other) => JSON.stringify(other) === JSON.stringify(this.editing));
    const isSame = at >= 0 && JSON.stringify(sidesOf(rule)) === JSON.stringify(sidesOf(session.synonyms[at]));
    if (at < 0) session.setSynonyms([...session.synonyms, rule]);
    else if (!isSame) session.setSynonyms(session.synonyms.with(at, rule));
    void this.checkRule(rule);
    this.panel.announce(words.synonymSaved);
    this.filter = '';
    this.edit();
  }

  private async checkRule(rule: SynonymRule): Promise<void> {
    const { lab, session } = this.panel;
    const { to } = sidesOf(rule);
    const { synonyms: rules, draft } = session;
    const terms = await lab.unknownTerms(to, draft).catch((): string[] => []);
    this.idle = terms.length === to.length ? { terms, rules } : undefined;
    this.panel.redraw();
  }

  private renderIdleRule(): TemplateResult | undefined {
    const { synonyms: rules, search } = this.panel.session;
    if (this.idle?.rules !== rules) return undefined;
    const words = wordingOf(search, 'assistant', english);
    return html`<p class="notice warning" role="alert">${words.unknownTerms(this.idle.terms)} ${words.idleSynonym}</p>`;
  }

  private async import(file: File): Promise<void> {
    const { words, session } = this.panel;
    try {
      const { synonyms, warnings } = readSynonyms(await bytesOf(file), undefined, session.page.allFields);
      const before = distinctRules(session.synonyms).length;
      session.setSynonyms([...session.synonyms, ...synonyms]);
      const added = session.synonyms.length - before;
      this.report = {
        summary: words.imported(added, synonyms.length - added),
        warnings,
        rules: JSON.stringify(session.synonyms),
      };
    } catch (error) {
      this.report = error as Error;
    }
    this.panel.redraw();
  }

  private renderReport(): TemplateResult | undefined {
    if (!this.report || this.report instanceof Error) return renderError(this.report);
    const { summary, warnings, rules } = this.report;
    // After an undo or an edit, it would speak of synonyms that are no longer there.
    if (rules !== JSON.stringify(this.panel.session.synonyms)) return undefined;
    const hidden = warnings.length - WARNINGS_SHOWN;
    return html`
      <div class="notice ${warnings.length ? 'warning' : ''}">
        <b>${summary}</b>
        ${warnings.slice(0, WARNINGS_SHOWN).map((warning) => html`<p>${warning}</p>`)}
        ${hidden > 0 ? html`<p>${this.panel.words.moreWarnings(hidden)}</p>` : ''}
      </div>
    `;
  }

  private renderRules(): TemplateResult {
    const { words, session } = this.panel;
    const { synonyms: rules } = session;
    const filterable = rules.length > PAGE_SIZE;
    const wanted = filterable ? this.filter.trim().toLowerCase() : '';
    // The newest first, next to the editor that made it.
    const found = rules.filter((rule) => termsOf(rule).join('\n').toLowerCase().includes(wanted)).reverse();
    const more = Math.min(found.length - this.shown, PAGE_SIZE * 4);
    const refilter = (event: Event): void => {
      this.filter = textOf(event);
      this.panel.redraw();
    };
    const showMore = (): void => {
      void this.panel.focus(`.rules li:nth-child(${this.shown + 1}) button`);
      this.shown += more;
    };
    const remove = (rule: SynonymRule, place: number): void => {
      session.setSynonyms(rules.filter((other) => other !== rule));
      void this.panel.focus(`.rules li:nth-child(${place + 1}) button:last-child`, '#synonym');
    };
    return html`
      ${
        filterable
          ? html`<input
              type="search"
              aria-label=${words.synonymFilter}
              placeholder=${words.synonymFilter}
              .value=${live(this.filter)}
              @input=${refilter}
            />`
          : ''
      }
      <ul class="rows rules">
        ${found.slice(0, this.shown).map((rule, place) => {
          const name = termsOf(rule).join(', ');
          return html`
            <li>
              ${renderRule(rule, words)} ${iconButton('edit', words.edit(name), () => this.edit(rule))}
              ${iconButton('remove', words.remove(name), () => remove(rule, place))}
            </li>
          `;
        })}
      </ul>
      ${more > 0 ? html`<p><button class="link" @click=${showMore}>${words.moreSynonyms(more)}</button></p>` : ''}
    `;
  }

  private renderExamples(): TemplateResult {
    const { words } = this.panel;
    return html`
      <div class="examples">
        <small>${words.forExample}</small>
        ${words.examples.map(({ rule, note }) => html`<div>${renderRule(rule, words)} <small>${note}</small></div>`)}
      </div>
    `;
  }
}
