import { html, type TemplateResult } from 'lit';
import { loadAddon } from '../../../loader/load.js';
import type { Rewording } from '../../../tuning/log-summary.js';
import {
  openSuggestions,
  ruleFor,
  suggestFromLog,
  suggestFromRecords,
  suggestionKey,
  type SenseJudge,
  type Suggestion,
} from '../../../tuning/suggestions/index.js';
import { Latest } from '../../latest.js';
import { renderError } from '../../view-helpers.js';
import { iconButton } from '../controls.js';
import type { Panel } from '../panel.js';
import { renderRule } from '../rule.js';
import type { AssistantMessages } from './messages.js';

const PAGE_SIZE = 5;

/** Only the maker fetches the table for this. Where it is not hosted, there are fewer suggestions. */
async function fetchJudge(): Promise<SenseJudge | undefined> {
  try {
    const { belongsAmong, fetchTable } = await loadAddon('semantic');
    const table = await fetchTable(true);
    return (term, neighbours) => belongsAmong(table, term, neighbours);
  } catch {
    return undefined;
  }
}

function describeEvidence({ terms: [a, b], evidence }: Suggestion, words: AssistantMessages): string {
  switch (evidence.kind) {
    case 'spelling':
    case 'abbreviation':
      return words[evidence.kind](a, evidence.counts[0], b, evidence.counts[1]);
    case 'alias':
      return words.alias(evidence.example);
    case 'tags':
      return words.tags(evidence.count);
    case 'everyday':
    case 'meaning':
      return words[evidence.kind](a, evidence.count, b);
    case 'rewording':
      return words.rewording(a, b, evidence.count);
  }
}

/** Synonyms that the data or the log point to, each to accept or dismiss. */
export class SuggestionList {
  private readonly scan: Latest<Suggestion[]>;
  private shown = PAGE_SIZE;

  constructor(private readonly panel: Panel) {
    this.scan = new Latest(panel.session.host);
  }

  render(rewordings: Rewording[], words: AssistantMessages): TemplateResult {
    const { session, lab, sample, query } = this.panel;
    const fields = [...session.dials.weights.keys()];
    const scanned = this.scan.follow([session.page, sample, `${fields}`], async (signal) =>
      suggestFromRecords((await lab.records()) ?? sample, fields, signal, await fetchJudge()),
    );
    const open = openSuggestions(
      [...suggestFromLog(rewordings), ...(scanned ?? [])],
      session.synonyms,
      session.notes.dismissed,
    );
    // One that would mend the search under test comes first.
    const isAtHand = ({ terms }: Suggestion): number =>
      +terms.some((term) => term.toLowerCase() === query.trim().toLowerCase());
    open.sort((a, b) => isAtHand(b) - isAtHand(a));
    const more = Math.min(open.length - this.shown, PAGE_SIZE * 2);
    const showMore = (): void => {
      void this.focusRow(this.shown);
      this.shown += more;
    };
    return html`
      <section>
        <h3 id="suggestions" tabindex="-1">${words.suggestions}</h3>
        <p class="hint">${words.suggestionsHint}</p>
        ${
          open.length
            ? html`<ul class="rows suggestions">
                ${open.slice(0, this.shown).map((suggestion, place) => this.renderSuggestion(suggestion, place, words))}
              </ul>`
            : (renderError(this.scan.error) ??
              html`<p class="empty">${scanned ? words.noSuggestions : words.scanning}</p>`)
        }
        ${more > 0 ? html`<p><button class="link" @click=${showMore}>${words.moreSuggestions(more)}</button></p>` : ''}
      </section>
    `;
  }

  private focusRow(place: number): Promise<void> {
    return this.panel.focus(`.suggestions li:nth-child(${place + 1}) button`, '#suggestions');
  }

  private renderSuggestion(suggestion: Suggestion, place: number, words: AssistantMessages): TemplateResult {
    const { session } = this.panel;
    const name = suggestion.terms.join(', ');
    const accept = (): void => {
      session.setSynonyms([...session.synonyms, ruleFor(suggestion)]);
      this.panel.announce(words.accepted);
      void this.focusRow(place);
    };
    const dismiss = (): void => {
      session.note({ dismissed: [...session.notes.dismissed, suggestionKey(suggestion)] });
      void this.panel.focus(`.suggestions li:nth-child(${place + 1}) .icon`, '#suggestions');
    };
    return html`
      <li>
        <div>
          ${renderRule(ruleFor(suggestion), this.panel.words)} <small>${describeEvidence(suggestion, words)}</small>
        </div>
        <button class="button small" aria-label="${words.accept} ${name}" @click=${accept}>${words.accept}</button>
        ${iconButton('remove', `${words.dismiss} ${name}`, dismiss)}
      </li>
    `;
  }
}
