import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { fieldTexts } from '../../../engine/fields.js';
import type { Hit } from '../../../engine/types.js';
import type { Rank } from '../../../tuning/auto-tuner.js';
import { PRESETS } from '../../../tuning/dials.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import type { Fix } from '../../../tuning/fixes.js';
import { nameOf, type Mark } from '../../../tuning/lab.js';
import { en } from '../../../languages/why/en.js';
import { describeBelow, describeMatch, type Sentence } from '../../../tuning/why/sentences.js';
import { Latest } from '../../latest.js';
import { renderError, renderSentence, titleFieldOf, wordingOf } from '../../view-helpers.js';
import { icon, onEnter, textOf } from '../controls.js';
import type { Panel } from '../panel.js';
import type { AssistantMessages } from './messages.js';
import { diagnose, fixLabel, settingsFor, type Diagnosis } from './remedies.js';

const CHOICES = 5;
const DEFAULT_PAGE_SIZE = 10;

interface Answer extends Diagnosis {
  mark: Mark;
  rank: Rank;
  /** The fields whose filters hide it on the page. */
  hiddenBy: string[];
  /** Why the hit before it stands higher. */
  above: Sentence[];
}

/** Lets the maker pick any record, and says why the test box's query misses it. */
export class WhyNot {
  private name = '';
  private picked?: Hit;
  /** Enter was pressed before the choices for the typed name had come. */
  private picksFirst = false;
  private readonly choices: Latest<Hit[]>;
  private readonly answer: Latest<Answer>;

  constructor(private readonly panel: Panel) {
    this.choices = new Latest(panel.session.host);
    this.answer = new Latest(panel.session.host);
  }

  render(words: AssistantMessages): TemplateResult {
    const query = this.panel.query.trim();
    const type = (event: Event): void => {
      this.name = textOf(event);
      this.picked = undefined;
      this.picksFirst = false;
      this.panel.redraw();
    };
    const enter = (): void => {
      this.picksFirst = !this.picked;
      this.panel.redraw();
    };
    const choices = this.picked ? undefined : this.findChoices();
    if (this.picksFirst && !this.choices.pending) this.pick(choices?.[0]);
    return html`
      <section>
        <h3><label for="missing">${words.whyNot}</label></h3>
        <p class="hint">${query ? words.whyNotHint(query) : words.whyNotIdle}</p>
        <input
          id="missing"
          type="search"
          autocomplete="off"
          dir="auto"
          placeholder=${words.pickPlaceholder}
          .value=${live(this.name)}
          @input=${type}
          @keydown=${onEnter(enter)}
        />
        ${this.picked ? '' : this.renderChoices(choices, words)}
        <div aria-live="polite">${this.picked && query ? this.renderAnswer(this.picked, query, words) : ''}</div>
      </section>
    `;
  }

  private pick(hit: Hit | undefined): void {
    this.picksFirst = false;
    if (!hit) return;
    this.picked = hit;
    this.answer.value = undefined;
    this.name = this.panel.session.titleOf(hit.item);
    void this.panel.focus(this.panel.query.trim() ? '#missing' : '#query');
  }

  private findChoices(): Hit[] | undefined {
    const { lab, session } = this.panel;
    const { name } = this;
    const { page, search } = session;
    // Whatever the page's settings hide must still be there to pick.
    const unhindered = {
      fields: page.allFields,
      fieldWeights: { [titleFieldOf(search)]: 5 },
      fuzziness: PRESETS.balanced,
      minScore: 0,
    };
    return this.choices.follow([name, page], async () => {
      if (!name.trim()) return undefined;
      const unfiltered = page.settings.filters && { filters: {} };
      return (await lab.search(name, { ...unhindered, ...unfiltered, maxResults: CHOICES })).hits;
    });
  }

  private renderChoices(hits: Hit[] | undefined, words: AssistantMessages): TemplateResult | undefined {
    const { lab, session } = this.panel;
    if (!hits) return renderError(this.choices.error);
    if (!hits.length) return html`<p class="hint" role="status">${words.pickNone}</p>`;
    const detail = (hit: Hit): string =>
      lab.detailOf(hit, hits) ?? fieldTexts(hit.item, session.search.summary?.roles.description ?? '').join(', ');
    return html`
      <div class="choices">
        ${hits.map(
          (hit) => html`
            <button class="quiet" @click=${() => this.pick(hit)}>
              <bdi>${session.titleOf(hit.item)}</bdi>
              <small>${detail(hit) === session.titleOf(hit.item) ? '' : detail(hit).slice(0, 100)}</small>
            </button>
          `,
        )}
      </div>
    `;
  }

  private async investigate(mark: Mark, words: AssistantMessages, signal: AbortSignal): Promise<Answer> {
    const { lab, session } = this.panel;
    const rank = await lab.rank(mark, session.draft);
    const shown = session.settings.maxResults ?? DEFAULT_PAGE_SIZE;
    // For a record that is already in view, only first place is an improvement worth offering.
    const wanted = rank === 1 ? 0 : rank && rank <= shown ? 1 : shown;
    const diagnosis = await diagnose(mark, wanted, this.panel, signal);
    const hiddenBy = await lab.filtersAgainst(mark, session.draft);
    const above = rank && rank > 1 ? await this.compare(mark, rank, diagnosis, words) : [];
    return { ...diagnosis, mark, rank, hiddenBy, above };
  }

  private async compare(
    mark: Mark,
    rank: number,
    { explanation }: Diagnosis,
    words: AssistantMessages,
  ): Promise<Sentence[]> {
    const { lab, session } = this.panel;
    const { hits } = await lab.search(mark.query, { ...session.draft, maxResults: rank });
    const rival = lab.markOf(mark.query, hits[rank - 2], hits);
    const theirs = await lab.explain(mark.query, rival.index, session.draft);
    const wording = wordingOf(session.search, 'explanation', en);
    const isSorted = !!(session.settings.sort || session.settings.keepOrder);
    const reasons = describeBelow(explanation, { ...theirs, title: nameOf(rival) }, isSorted, wording);
    return reasons.length ? reasons : [[words.orderDecides(nameOf(rival))]];
  }

  private renderAnswer(hit: Hit, query: string, words: AssistantMessages): TemplateResult | undefined {
    const { lab, session } = this.panel;
    const inputs = [hit, query, session.settings, JSON.stringify(session.search.querySettings.filters)];
    const answer = this.answer.follow(inputs, (signal) =>
      this.investigate(lab.markOf(query, hit, this.choices.value), words, signal),
    );
    if (!answer) return renderError(this.answer.error);

    const { mark, rank, explanation, fixes, hiddenBy, above } = answer;
    const name = nameOf(mark);
    const standing = rank
      ? words.present(name, mark.query, rank)
      : (explanation.matched ? words.buried : words.absent)(name, mark.query);
    const verdict = hiddenBy.length
      ? html`<b>${words.filtered(name, hiddenBy.map(fieldLabel))}</b>
          ${explanation.reason === 'filters' ? '' : html`<p>${words.unfiltered} ${standing}</p>`}`
      : html`<b>${rank === 1 ? icon('check') : ''} ${standing}</b>`;
    const apply = (fix: Fix): void => {
      session.change(settingsFor(fix, this.panel));
      void this.panel.focus('#missing');
    };
    return html`
      <div class="card">
        ${verdict}
        ${[...above, ...this.reasons(answer, words)].map((sentence) => html`<p>${renderSentence(sentence)}</p>`)}
        ${fixes.map(
          ({ fix, rank }) => html`
            <div class="fix">
              <button class="button small" @click=${() => apply(fix)}>${fixLabel(fix, words)}</button>
              <small>${words.fixOutcome(rank)}</small>
            </div>
          `,
        )}
        ${!rank && !fixes.length && !hiddenBy.length ? html`<p class="hint">${words.noFix}</p>` : ''}
        <button class="link" aria-pressed=${session.hasMark(mark)} @click=${() => this.panel.toggleMark(mark)}>
          ${icon('star')} ${this.panel.words.markFirst}
        </button>
      </div>
    `;
  }

  /** A word that stands in an unsearched field is better explained by that than by its nearest miss. */
  private reasons({ explanation, anywhere }: Diagnosis, words: AssistantMessages): Sentence[] {
    const { dials, search } = this.panel.session;
    const failed = explanation.words.filter(({ match }) => !match).map(({ word }) => word);
    const elsewhere = anywhere.words.filter(
      ({ word, match }) => failed.includes(word) && match && !dials.weights.has(match.field),
    );
    const rest = explanation.words.filter(({ word }) => !elsewhere.some((other) => other.word === word));
    return [
      ...elsewhere.map(({ word, match }) => [words.unsearched(word, fieldLabel(match!.field))]),
      ...describeMatch({ ...explanation, words: rest }, wordingOf(search, 'explanation', en)),
    ];
  }
}
