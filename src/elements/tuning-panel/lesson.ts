import { html, type TemplateResult } from 'lit';
import { readSides } from '../../tuning/synonym-rules.js';
import { wordingOf } from '../view-helpers.js';
import { english } from './assistant/messages.js';
import { entry, icon } from './controls.js';
import type { Panel } from './panel.js';

/** The shortest way from a search that fails to a synonym that fixes it. */
export class Lesson {
  private text = '';
  private taught?: { query: string; found: string; draft: object };
  /** Terms of the last lesson that no record has. */
  private unknown?: { query: string; terms: string[]; isAll: boolean };

  constructor(private readonly panel: Panel) {}

  render(query: string): TemplateResult {
    const { words, session } = this.panel;
    if (this.panel.awaitedLesson === query) {
      this.panel.awaitedLesson = this.taught = undefined;
      queueMicrotask(() => this.panel.focus('#lesson'));
    }
    if (this.taught?.query === query && JSON.stringify(this.taught.draft) === JSON.stringify(session.draft)) {
      return html`
        <div class="lesson">
          <p id="taught">${icon('check')} ${words.taught(query, this.taught.found)}</p>
          ${this.renderUnknown(query)}
          <button id="copy-lesson" class="link" aria-describedby="taught" @click=${() => this.panel.copyEmbedCode()}>
            ${words.copy}
          </button>
        </div>
      `;
    }
    return html`
      <div class="lesson">
        ${session.matchesLetters ? '' : this.renderEntry(query)} ${this.unknown?.isAll ? this.renderUnknown(query) : ''}
        <button class="link" @click=${() => this.panel.open('assistant', '#missing')}>${words.whyNot}</button>
      </div>
    `;
  }

  private renderEntry(query: string): TemplateResult {
    const { words } = this.panel;
    return html`
      <label for="lesson">${words.teachLabel(query)}</label>
      ${entry({
        id: 'lesson',
        value: this.text,
        placeholder: words.teachPlaceholder,
        action: words.add,
        input: (text) => (this.text = text),
        submit: () => void this.teach(query),
      })}
    `;
  }

  private renderUnknown(query: string): TemplateResult | undefined {
    if (this.unknown?.query !== query || !this.unknown.terms.length) return undefined;
    const { terms, isAll } = this.unknown;
    const words = wordingOf(this.panel.session.search, 'assistant', english);
    return html`<p class="notice warning" role="alert">
      ${words.unknownTerms(terms)} ${isAll ? words.notTaught : ''}
    </p>`;
  }

  private async teach(query: string): Promise<void> {
    const { session, lab } = this.panel;
    const terms = readSides(this.text).flat();
    // The test box tells of a search that fails.
    const unknown = await lab.unknownTerms(terms, session.draft).catch((): string[] => []);
    const to = terms.filter((term) => !unknown.includes(term));
    this.unknown = { query, terms: unknown, isAll: !to.length };
    if (to.length) {
      session.setSynonyms([...session.synonyms, { from: [query], to }]);
      this.taught = { query, found: to.join(', '), draft: session.draft };
      this.text = '';
    }
    await this.panel.focus('#copy-lesson', '#lesson');
  }
}
