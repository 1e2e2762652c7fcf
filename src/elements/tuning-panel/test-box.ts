import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Explanation, Hit, Match, SearchResult, Settings } from '../../engine/types.js';
import { compareHits, type Comparison } from '../../tuning/comparison.js';
import { PRESETS } from '../../tuning/dials.js';
import { misspell } from '../../tuning/examples.js';
import { fieldLabel } from '../../tuning/field-label.js';
import { nameOf } from '../../tuning/lab.js';
import { en } from '../../languages/why/en.js';
import { describeMatch } from '../../tuning/why/sentences.js';
import { Latest } from '../latest.js';
import { highlight } from '../results/highlight.js';
import { renderError, renderSentence, titleFieldOf, wordingOf } from '../view-helpers.js';
import { english } from './assistant/messages.js';
import { workingPin } from './assistant/remedies.js';
import { icon, onEnter, textOf } from './controls.js';
import { HitMoves } from './hit-moves.js';
import { Lesson } from './lesson.js';
import type { Panel } from './panel.js';

interface Trial extends Comparison {
  query: string;
  hits: Hit[];
  total: number;
  totalBefore: number;
  partial?: boolean;
  goTo?: SearchResult['goTo'];
  /** For each hit, where there are synonyms that it might have come through. */
  explanations: Explanation[];
}

/** So that a server is not asked at every keystroke or step of a slider. */
const REMOTE_PAUSE_MS = 200;

/** There is room for one short line, so it starts just before the match. */
function excerpt({ text, ranges }: Match): unknown[] {
  const first = ranges[0]?.[0] ?? 0;
  const start = text.slice(0, first).search(/(?<=^|\s)[^]{0,8}$|\S{0,12}$/u);
  const marked = ranges.map(([from, to], at) => [
    text.slice(ranges[at - 1]?.[1] ?? start, from),
    html`<mark>${text.slice(from, to)}</mark>`,
  ]);
  const end = ranges.at(-1)?.[1] ?? 0;
  return [start ? '…' : '', marked, text.slice(end, end + 100)];
}

/** Shows the draft's results for a query, and how they differ from the page's own. */
export class TestBox {
  private readonly trial: Latest<Trial>;
  private readonly explanation: Latest<Explanation>;
  /** The record whose explanation is open. */
  private explained?: number;
  private readonly lesson: Lesson;
  private readonly moves: HitMoves;
  private readonly pin: Latest<Settings>;

  constructor(private readonly panel: Panel) {
    this.lesson = new Lesson(panel);
    this.moves = new HitMoves(panel);
    this.pin = new Latest(panel.session.host);
    this.trial = new Latest(panel.session.host);
    this.explanation = new Latest(panel.session.host);
  }

  render(): TemplateResult {
    const { words, query, session } = this.panel;
    const trial = this.trial.follow([query, session.settings], (signal) => this.run(query, signal));
    return html`
      <div class="side">
        <div class="test" part="test">
          <label class="label" for="query">${words.testLabel}</label>
          <input
            id="query"
            type="search"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            dir="auto"
            placeholder=${words.testPlaceholder}
            .value=${live(query)}
            @input=${(event: Event) => this.ask(textOf(event))}
            @keydown=${onEnter(() => this.panel.focus('#lesson'))}
          />
          <div class="outcome" tabindex="-1" aria-busy=${this.trial.pending}>
            ${renderError(this.trial.error) ?? (trial ? this.renderTrial(trial) : this.renderIdle())}
          </div>
          <p class="unseen" role="status">${trial && this.summarize(trial)}</p>
        </div>
        ${trial && this.lesson.render(trial.query)}
      </div>
    `;
  }

  private ask(query: string): void {
    this.panel.query = query;
    this.explained = undefined;
    this.panel.redraw();
  }

  private async run(typed: string, signal: AbortSignal): Promise<Trial | undefined> {
    const { lab, session } = this.panel;
    const { draft, synonyms, isChanged } = session;
    if (!typed.trim()) return;
    if (session.search.backend?.remote) await new Promise((resolve) => setTimeout(resolve, REMOTE_PAUSE_MS));
    signal.throwIfAborted();
    const [after, before = after] = await Promise.all([
      lab.search(typed, draft),
      isChanged ? lab.search(typed, {}) : undefined,
    ]);
    signal.throwIfAborted();
    const { hits, total, partial, goTo } = after;
    const explanations = await Promise.all(
      synonyms.length ? hits.map(({ index }) => lab.explain(typed, index, draft)) : [],
    );
    return {
      query: typed.trim(),
      hits,
      total,
      partial,
      goTo,
      totalBefore: before.total,
      explanations,
      ...compareHits(before.hits, hits),
    };
  }

  private summarize({ query, total, totalBefore, partial }: Trial): string {
    const { words } = this.panel;
    if (!total) return words.testNone(query);
    return words.testCount(total, totalBefore) + (partial ? words.testPartial : '');
  }

  private renderIdle(): TemplateResult {
    const { words, example } = this.panel;
    const typed = example && misspell(example, PRESETS.conservative);
    const tryIt = (): void => {
      this.ask(typed!);
      void this.panel.focus('#query');
    };
    return html`
      <div class="idle">
        <p class="hint">${words.testIdle}</p>
        ${typed && html`<button class="link" @click=${tryIt}>${words.testExample(typed)}</button>`}
      </div>
    `;
  }

  private renderTrial(trial: Trial): TemplateResult {
    const { words, session } = this.panel;
    const dropped = trial.dropped.map(
      (hit) => html`
        <li class="dropped">
          <span class="place"></span>
          <s class="name"><bdi>${session.titleOf(hit.item)}</bdi></s>
          <span class="badge bad">${words.movedOut}</span>
        </li>
      `,
    );
    return html`
      ${trial.goTo && html`<p class="offered">${icon('onward')} ${words.offersPage(trial.goTo.label ?? trial.goTo.url)}</p>`}
      <p class=${trial.total || trial.goTo ? 'count' : 'nothing'} aria-hidden="true">${this.summarize(trial)}</p>
      <ol class="hits" aria-label=${words.testResults}>
        ${repeat(
          trial.hits,
          ({ index }) => index,
          (_, place) => this.renderHit(trial, place),
        )}
        ${dropped}
      </ol>
    `;
  }

  private renderHit(trial: Trial, place: number): TemplateResult {
    const { words, session } = this.panel;
    const hit = trial.hits[place];
    const titleField = titleFieldOf(session.search);
    const title = session.titleOf(hit.item);
    const other = hit.matches.find(({ field }) => field !== titleField);
    const detail = this.panel.lab.detailOf(hit, trial.hits);
    const isOpen = this.explained === hit.index;
    const toggleWhy = (): void => {
      this.explained = isOpen ? undefined : hit.index;
      this.panel.redraw();
    };
    const drag = (event: DragEvent): void => this.moves.takeDrag(event, trial, place);
    return html`
      <li
        class=${this.moves.isTarget(place) ? 'target' : ''}
        draggable=${this.moves.isPossible && place > 0 && !isOpen}
        @dragstart=${drag}
        @dragenter=${drag}
        @dragover=${drag}
        @drop=${drag}
        @dragend=${drag}
      >
        <span class="place" aria-hidden="true">${place + 1}</span>
        <span class="name">
          <bdi>${highlight(hit, titleField, true)}</bdi>
          ${detail && html`<small><bdi>${detail}</bdi></small>`}
          ${other && html`<small>${fieldLabel(other.field)}: <bdi>${excerpt(other)}</bdi></small>`}
        </span>
        <span class="badges">${this.renderBadges(trial, place)}</span>
        ${this.moves.renderButtons(trial, place)}
        <button
          class="icon"
          title=${words.why}
          aria-label="${words.why} ${title}"
          aria-expanded=${isOpen}
          @click=${toggleWhy}
        >
          ${icon('why')}
        </button>
        ${this.renderStar(trial, hit)} ${this.moves.renderRefusal(hit)} ${this.renderPinOffer(trial, place)}
        ${isOpen ? this.renderWhy(trial, hit) : ''}
      </li>
    `;
  }

  private renderBadges({ hits, moves, explanations }: Trial, place: number): unknown[] {
    const { words } = this.panel;
    const move = moves[place];
    const viaSynonym = explanations[place]?.words.some(({ match }) => match?.rule === 'synonym');
    return [
      viaSynonym ? html`<span class="badge accent">${words.viaSynonym}</span>` : '',
      hits[place].pinned && html`<span class="badge accent">${words.pinned}</span>`,
      move === undefined ? html`<span class="badge good">${words.movedIn}</span>` : '',
      move
        ? html`<span class="badge ${move > 0 ? 'good' : 'bad'}"
            >${icon(move > 0 ? 'up' : 'down')}${words.moved(move)}</span
          >`
        : '',
    ];
  }

  private renderStar({ query, hits }: Trial, hit: Hit): TemplateResult {
    const { words, session, lab } = this.panel;
    const mark = lab.markOf(query, hit, hits);
    return html`
      <button
        class="icon"
        title=${words.markFirst}
        aria-label="${words.markFirst}: ${nameOf(mark)}"
        aria-pressed=${session.hasMark(mark)}
        @click=${() => this.panel.toggleMark(mark)}
      >
        ${icon('star')}
      </button>
    `;
  }

  /** Whoever stars a result expects it to come first, so that is offered on the spot. */
  private renderPinOffer(trial: Trial, place: number): TemplateResult | undefined {
    const { session, lab } = this.panel;
    const mark = lab.markOf(trial.query, trial.hits[place], trial.hits);
    if (!place || !session.hasMark(mark)) return undefined;
    const pin = this.pin.follow([trial, place], () => workingPin(mark, this.panel));
    if (!pin || this.pin.pending || this.trial.pending) return undefined;
    const apply = (): void => {
      session.change(pin);
      void this.panel.focus('.hits [aria-pressed=true]');
    };
    const { putFirst } = wordingOf(session.search, 'assistant', english);
    return html`<div class="reasons">
      <p><button class="button small" @click=${apply}>${putFirst}</button></p>
    </div>`;
  }

  private renderWhy(trial: Trial, { index }: Hit): TemplateResult {
    const { lab, session } = this.panel;
    const explanation = this.explanation.follow([trial, index], () => lab.explain(trial.query, index, session.draft));
    const wording = wordingOf(session.search, 'explanation', en);
    const sentences = explanation && !this.explanation.pending ? describeMatch(explanation, wording) : [];
    return html`
      <div class="reasons" aria-live="polite">
        ${renderError(this.explanation.error)} ${sentences.map((sentence) => html`<p>${renderSentence(sentence)}</p>`)}
      </div>
    `;
  }
}
