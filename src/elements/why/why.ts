import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Explanation, Hit, ScorePart, WordMatch } from '../../engine/types.js';
import type { WhyMessages } from '../../languages/why/en.js';
import { WHY_LANGUAGES } from '../../languages/why/index.js';
import { describeBelow, describeMatch, describeOrder, partLabel } from '../../tuning/why/sentences.js';
import { bar, barStyles } from '../bar.js';
import { Latest } from '../latest.js';
import { renderError, renderSentence, titleOf, wordingOf } from '../view-helpers.js';
import { styles } from './styles.js';
import { SearchMember } from '../search-member.js';
import { theme } from '../theme.js';

interface Account {
  title: string;
  explanation: Explanation;
  previous?: Explanation & { title: string };
  next?: Explanation & { title: string };
}

const FIGURES = ['trigramOverlap', 'editDistance', 'fieldWeight', 'prefixBoost', 'synonymBoost'] as const;

/**
 * Says why a result is there and why it stands where it does. `<fuzzy-results>` opens one from each result's button.
 * Placed on the page by itself, it follows the result that has focus.
 *
 * @tag fuzzy-why
 *
 * @attr {string} index - The name of the search. Elements with the same name work together.
 * @attr {string} lang - The language of the sentences, own or inherited: `ar`, `de`, `en`, `es`, `fr`, `ja` or `pt`.
 *
 * @csspart card - Everything that is shown.
 * @csspart heading - The question, and the result's title.
 * @csspart sentences - The list of plain sentences.
 * @csspart bars - The bars, one for each part of the score.
 * @csspart order - A sentence on why it stands below the result before it, or above the next.
 * @csspart details - The figures behind the bars.
 * @csspart error - An error message.
 *
 * @cssprop --fuzzy-accent - The bars.
 * @cssprop --fuzzy-border - The colour of borders.
 * @cssprop --fuzzy-muted - Labels.
 * @cssprop [--fuzzy-radius=0.75em] - How round corners are.
 */
export class FuzzyWhy extends SearchMember {
  static override readonly tag: string = 'fuzzy-why';
  static override styles: CSSResultGroup = [theme, barStyles, styles];
  static override properties: PropertyDeclarations = { hit: { attribute: false }, language: { attribute: 'lang' } };

  /** The hit to explain. Without one, the element follows the result that has focus. */
  declare hit?: Hit;
  /** Replaces any of the wording. It may be set on any element of the search. As an attribute, JSON. */
  declare messages?: { explanation?: Partial<WhyMessages> };

  readonly #account = new Latest<Account>(this);
  #lang = 'en';
  #words!: WhyMessages;

  /** @internal Moves focus a line down or up. Left to itself, a screen reader goes on with whatever lies under the card. */
  readOn(step: number): void {
    const all = this.renderRoot.querySelectorAll<HTMLElement>('li,[part=order],summary');
    const lines = [...all].filter((line) => line.offsetHeight);
    const line = lines[lines.indexOf(this.shadowRoot!.activeElement as HTMLElement) + step];
    if (line && line.tabIndex < 0) line.tabIndex = -1;
    line?.focus();
  }

  protected override render(): TemplateResult {
    const { search } = this;
    this.#lang = [...WHY_LANGUAGES.keys()].find((code) => this.matches(`:lang(${code})`)) ?? 'en';
    this.#words = wordingOf(search, 'explanation', WHY_LANGUAGES.get(this.#lang)!);

    const hits = search.result?.hits ?? [];
    const hit = this.hit ?? hits.find(({ index }) => index === search.focused?.index) ?? hits[0];
    const account = this.#account.follow([hit?.index, search.result], async () => hit && this.#explain(hit, hits));
    const { heading, idle, loading } = this.#words;
    return html`
      <div
        class=${this.hit ? 'why' : 'why alone'}
        part="card"
        lang=${this.#lang}
        dir=${this.#lang === 'ar' ? 'rtl' : 'ltr'}
      >
        <p class="heading" part="heading">
          ${heading} ${account ? html`<span aria-hidden="true">·</span> <bdi>${account.title}</bdi>` : ''}
        </p>
        <div aria-live=${this.hit ? 'polite' : nothing}>
          ${
            account
              ? html`<ul part="sentences">
                  ${describeMatch(account.explanation, this.#words).map((line) => html`<li>${renderSentence(line)}</li>`)}
                </ul>`
              : (renderError(this.#account.error) ?? html`<p class="quiet">${hit ? loading : idle}</p>`)
          }
        </div>
        ${account && this.#renderScore(account)}
      </div>
    `;
  }

  async #explain(hit: Hit, hits: Hit[]): Promise<Account | undefined> {
    const { search } = this;
    const { backend, result, request } = search;
    if (!backend) return;
    const place = hits.findIndex(({ index }) => index === hit.index);
    const explain = async ({ index, item }: Hit): Promise<Explanation & { title: string }> => ({
      ...(await backend.explain(result?.query ?? request.query, index, search.querySettings)),
      title: titleOf(item, search),
    });
    const beside = (step: number): ReturnType<typeof explain> | undefined =>
      place >= 0 && hits[place + step] ? explain(hits[place + step]) : undefined;
    const [explanation, previous, next] = await Promise.all([explain(hit), beside(-1), beside(1)]);
    return { title: explanation.title, explanation, previous, next };
  }

  #renderScore({ explanation, previous, next }: Account): TemplateResult | undefined {
    const parts = explanation.parts.filter(({ max }) => max > 0);
    const { search } = this;
    const { sort, keepOrder } = search.allSettings;
    // A hosted engine that gives no parts gives no grounds for a comparison either.
    const comparable = next && (parts.length > 0 || explanation.pinned);
    const below =
      previous && parts.length ? describeBelow(explanation, previous, !!(sort || keepOrder), this.#words) : [];
    return html`
      ${below.map((line) => html`<p class="order" part="order">${renderSentence(line)}</p>`)}
      ${
        comparable
          ? html`<p class="order" part="order">
              ${renderSentence(describeOrder(explanation, next, !!(sort || keepOrder), this.#words))}
            </p>`
          : ''
      }
      ${parts.length ? this.#renderDetails(explanation, parts) : ''}
    `;
  }

  #renderBar({ name, value, max }: ScorePart): TemplateResult {
    const label = partLabel(name, this.#words);
    return html`<span aria-hidden="true">${label}</span>${bar(value / max, label)}`;
  }

  #renderDetails({ words, score }: Explanation, parts: ScorePart[]): TemplateResult {
    const format = (value: number): string => value.toLocaleString(this.#lang, { maximumSignificantDigits: 3 });
    const row = (label: string, text: string): TemplateResult =>
      html`<div>
        <dt>${label}</dt>
        <dd dir="ltr">${text}</dd>
      </div>`;
    const figures = (match: WordMatch): TemplateResult[] =>
      FIGURES.map((name) => row(this.#words[name], format(match[name])));
    return html`
      <details part="details">
        <summary>${this.#words.details}</summary>
        <div class="bars" part="bars">${parts.map((part) => this.#renderBar(part))}</div>
        ${words.map(({ word, match }) =>
          // A match by meaning compares no letters, so it has no such figures.
          match && match.rule !== 'meaning'
            ? html`<p><bdi>${word}</bdi></p>
                <dl>${figures(match)}</dl>`
            : '',
        )}
        <p>${this.#words.score} <span>${format(score)}</span></p>
        <dl>
          ${parts.map(({ name, value, max }) => row(partLabel(name, this.#words), `${format(value)} / ${format(max)}`))}
        </dl>
      </details>
    `;
  }
}
