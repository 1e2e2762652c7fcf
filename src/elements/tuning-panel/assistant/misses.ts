import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { readAnalyticsExport, type Counted } from '../../../tuning/analytics-export.js';
import type { QueryCount } from '../../../tuning/log-summary.js';
import { createPacer, patiently } from '../../../tuning/pacing.js';
import { outcomeOf, type Outcome } from '../../../tuning/query-log.js';
import { Latest } from '../../latest.js';
import { renderError } from '../../view-helpers.js';
import { icon } from '../controls.js';
import { bytesOf, fileButton } from '../files.js';
import type { Panel } from '../panel.js';
import type { AssistantMessages } from './messages.js';

/** A search, and what it gives under the draft. */
interface Tried extends Counted {
  outcome: Outcome;
  /** The first thing that a visitor would see. */
  first?: string;
}

const PAGE_SIZE = 8;
/** Of a file's most frequent searches. Each is a request where a server answers. */
const MOST_TRIED = { local: 1000, remote: 100 };

const isMended = ({ outcome }: Tried): boolean => outcome === 'found' || outcome === 'corrected';
const keyOf = (query: string): string => `miss ${query}`;

/** The searches that failed, most frequent first, each with the ways to mend it. */
export class Misses {
  private imported?: { name: string; searches: Counted[] };
  private importError?: Error;
  private shown = PAGE_SIZE;
  /** One that the maker has just mended stays in the list, and says so. */
  private readonly seenFailing = new Set<string>();
  private readonly trials: Latest<{ tried: Tried[]; hasMore: boolean }>;

  constructor(private readonly panel: Panel) {
    this.trials = new Latest(panel.session.host);
  }

  render(logged: QueryCount[], words: AssistantMessages): TemplateResult {
    const { session } = this.panel;
    const { dismissed } = session.notes;
    const { imported } = this;
    const searches = imported?.searches ?? logged.map((search) => ({ ...search, hasFailed: true }));
    const basis = [imported ?? JSON.stringify(logged), session.settings, dismissed, this.shown];
    const { tried = [], hasMore } = this.trials.follow(basis, (signal) => this.tryAll(searches, signal)) ?? {};
    const showMore = (): void => {
      this.shown += PAGE_SIZE;
      this.panel.redraw();
    };
    const count = Math.min(searches.length, this.mostTried);
    const none = this.trials.pending ? words.tryingMisses : imported ? words.noMissesIn(count) : words.noMisses;
    return html`
      <section aria-busy=${this.trials.pending}>
        <div class="toolbar">
          <h3 id="misses" tabindex="-1">${words.failedQueries}</h3>
          ${fileButton(words.importSearches, '.csv,.tsv,.txt', (file) => this.import(file))}
        </div>
        <p class="hint">${imported ? words.fromFile(imported.name) : words.missesHint}</p>
        ${renderError(this.importError ?? this.trials.error)}
        ${
          tried.length
            ? html`<ul class="rows misses">
                ${repeat(
                  tried,
                  ({ query }) => query,
                  (miss) => this.renderMiss(miss, words),
                )}
              </ul>`
            : html`<p class="empty">${none}</p>`
        }
        ${hasMore ? html`<p><button class="link" @click=${showMore}>${words.moreMisses}</button></p>` : ''}
      </section>
    `;
  }

  private get mostTried(): number {
    return MOST_TRIED[this.panel.session.search.backend?.remote ? 'remote' : 'local'];
  }

  private async tryAll(searches: Counted[], signal: AbortSignal): Promise<{ tried: Tried[]; hasMore: boolean }> {
    const { lab, session } = this.panel;
    const pace = createPacer(signal);
    const open = searches.filter(({ query }) => !session.notes.dismissed.includes(keyOf(query)));
    const tried: Tried[] = [];
    for (const search of open.slice(0, this.mostTried)) {
      await pace();
      const result = await patiently(() => lab.search(search.query, { ...session.draft, maxResults: 1 }), signal);
      const { goTo, hits } = result;
      const first = goTo ? (goTo.label ?? goTo.url) : hits[0] && session.titleOf(hits[0].item);
      const trial = { ...search, outcome: outcomeOf(result), first };
      if (!isMended(trial)) this.seenFailing.add(search.query);
      if (!search.hasFailed && !this.seenFailing.has(search.query)) continue;
      if (tried.length === this.shown) return { tried, hasMore: true };
      tried.push(trial);
    }
    return { tried, hasMore: false };
  }

  private async import(file: File): Promise<void> {
    try {
      this.imported = { name: file.name, searches: readAnalyticsExport(await bytesOf(file)) };
      this.importError = undefined;
      this.shown = PAGE_SIZE;
    } catch (error) {
      this.importError = error as Error;
    }
    this.panel.redraw();
  }

  private renderMiss(miss: Tried, words: AssistantMessages): TemplateResult {
    const { panel } = this;
    const { session } = panel;
    const { query, count, outcome, first = '' } = miss;
    const test = (): void => {
      panel.query = query;
      void panel.focus('#query');
    };
    const dismiss = (): void => {
      session.note({ dismissed: [...session.notes.dismissed, keyOf(query)] });
      void panel.focus('#misses');
    };
    const button = (kind: string, label: string, act: () => void): TemplateResult =>
      html`<button class=${kind} aria-label="${label}: ${query}" @click=${act}>${label}</button>`;
    const remedies = [
      session.matchesLetters ? '' : button('button small', words.teachWord, () => panel.startLesson(query)),
      session.followsRules ? button('button small', words.addRule, () => panel.startRule(query)) : '',
    ];
    const today = isMended(miss)
      ? words.nowFinds(first)
      : outcome === 'none'
        ? words.findsNothing
        : words.findsPart(first);
    return html`
      <li>
        <button class="wish" title=${words.test(query)} @click=${test}>
          <bdi>${query}</bdi> <span class="times">${words.times(count)}</span>
          <small>${isMended(miss) ? icon('check') : ''} ${today}</small>
        </button>
        <div class="fix">${isMended(miss) ? '' : remedies} ${button('quiet', words.dismiss, dismiss)}</div>
      </li>
    `;
  }
}
