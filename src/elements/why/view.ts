import { html, nothing, type TemplateResult } from 'lit';
import type { Explanation, Hit, ScorePart, WordMatch } from '../../engine/types.js';
import type { WhyMessages } from '../../languages/why/en.js';
import { WHY_LANGUAGES } from '../../languages/why/index.js';
import { describeMatch, describeOrder, partLabel } from '../../tuning/why/sentences.js';
import { addStyles } from '../add-styles.js';
import type { View } from '../drawing.js';
import { bar, barStyles } from '../bar.js';
import { Latest } from '../latest.js';
import { renderError, renderSentence, titleOf, wordingOf } from '../view-helpers.js';
import { styles } from './styles.js';
import type { FuzzyWhy } from './why.js';

interface Account {
  title: string;
  explanation: Explanation;
  next?: Explanation & { title: string };
}

const FIGURES = ['trigramOverlap', 'editDistance', 'fieldWeight', 'prefixBoost', 'synonymBoost'] as const;

/** What `<fuzzy-why>` draws. */
export class WhyView implements View {
  private readonly account: Latest<Account>;
  private lang = 'en';
  private words!: WhyMessages;

  constructor(private readonly host: FuzzyWhy) {
    this.account = new Latest(host);
    addStyles(host, barStyles, styles);
  }

  render(): TemplateResult {
    const { host } = this;
    const { search } = host;
    this.lang = [...WHY_LANGUAGES.keys()].find((code) => host.matches(`:lang(${code})`)) ?? 'en';
    this.words = wordingOf(search, 'explanation', WHY_LANGUAGES.get(this.lang)!);

    const hits = search.result?.hits ?? [];
    const hit = host.hit ?? hits.find(({ index }) => index === search.focused?.index) ?? hits[0];
    const account = this.account.follow([hit?.index, search.result], async () => hit && this.explain(hit, hits));
    const { heading, idle, loading } = this.words;
    return html`
      <div
        class=${host.hit ? 'why' : 'why alone'}
        part="card"
        lang=${this.lang}
        dir=${this.lang === 'ar' ? 'rtl' : 'ltr'}
      >
        <p class="heading" part="heading">
          ${heading} ${account ? html`<span aria-hidden="true">·</span> <bdi>${account.title}</bdi>` : ''}
        </p>
        <div aria-live=${host.hit ? 'polite' : nothing}>
          ${
            account
              ? html`<ul part="sentences">
                  ${describeMatch(account.explanation, this.words).map((line) => html`<li>${renderSentence(line)}</li>`)}
                </ul>`
              : (renderError(this.account.error) ?? html`<p class="quiet">${hit ? loading : idle}</p>`)
          }
        </div>
        ${account && this.renderScore(account)}
      </div>
    `;
  }

  private async explain(hit: Hit, hits: Hit[]): Promise<Account | undefined> {
    const { search } = this.host;
    const { backend, result, request } = search;
    if (!backend) return;
    const place = hits.findIndex(({ index }) => index === hit.index);
    const following = place < 0 ? undefined : hits[place + 1];
    const explain = ({ index }: Hit): Promise<Explanation> =>
      backend.explain(result?.query ?? request.query, index, search.querySettings);
    const [explanation, next] = await Promise.all([explain(hit), following && explain(following)]);
    return {
      title: titleOf(hit.item, search),
      explanation,
      next: next && { ...next, title: titleOf(following!.item, search) },
    };
  }

  private renderScore({ explanation, next }: Account): TemplateResult | undefined {
    const parts = explanation.parts.filter(({ max }) => max > 0);
    const { search } = this.host;
    const { sort, keepOrder } = {
      ...search.summary?.settings,
      ...search.settings,
      ...search.querySettings,
    };
    // A hosted engine that gives no parts gives no grounds for a comparison either.
    const comparable = next && (parts.length > 0 || explanation.pinned);
    return html`
      ${
        comparable
          ? html`<p class="order" part="order">
              ${renderSentence(describeOrder(explanation, next, !!(sort || keepOrder), this.words))}
            </p>`
          : ''
      }
      ${parts.length ? this.renderDetails(explanation, parts) : ''}
    `;
  }

  private renderBar({ name, value, max }: ScorePart): TemplateResult {
    const label = partLabel(name, this.words);
    return html`<span aria-hidden="true">${label}</span>${bar(value / max, label)}`;
  }

  private renderDetails({ words, score }: Explanation, parts: ScorePart[]): TemplateResult {
    const format = (value: number): string => value.toLocaleString(this.lang, { maximumSignificantDigits: 3 });
    const row = (label: string, text: string): TemplateResult =>
      html`<div>
        <dt>${label}</dt>
        <dd dir="ltr">${text}</dd>
      </div>`;
    const figures = (match: WordMatch): TemplateResult[] =>
      FIGURES.map((name) => row(this.words[name], format(match[name])));
    return html`
      <details part="details">
        <summary>${this.words.details}</summary>
        <div class="bars" part="bars">${parts.map((part) => this.renderBar(part))}</div>
        ${words.map(({ word, match }) =>
          // A match by meaning compares no letters, so it has no such figures.
          match && match.rule !== 'meaning'
            ? html`<p><bdi>${word}</bdi></p>
                <dl>${figures(match)}</dl>`
            : '',
        )}
        <p>${this.words.score} <span>${format(score)}</span></p>
        <dl>
          ${parts.map(({ name, value, max }) => row(partLabel(name, this.words), `${format(value)} / ${format(max)}`))}
        </dl>
      </details>
    `;
  }
}
