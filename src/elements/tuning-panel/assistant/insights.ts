import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { summarizeLog, type LogSummary, type QueryCount } from '../../../tuning/log-summary.js';
import { bar } from '../../bar.js';
import { destinationOf, readLog, writeLog } from '../../telemetry.js';
import { renderError } from '../../view-helpers.js';
import { askServer, routeOf } from '../admin.js';
import { checkbox, entry, textOf } from '../controls.js';
import type { Panel } from '../panel.js';
import type { AssistantMessages } from './messages.js';
import { Misses } from './misses.js';

const BARS = 6;

const percent = (part: number, whole: number): string => `${Math.round((100 * part) / whole)}%`;

function renderChart(heading: string, bars: { label: unknown; count: number }[]): TemplateResult | undefined {
  const most = Math.max(...bars.map(({ count }) => count));
  if (!bars.length) return undefined;
  return html`
    <section>
      <h3>${heading}</h3>
      <ul class="chart">
        ${bars.map(
          ({ label, count }) =>
            html`<li>
              ${label} ${bar(count / most)}
              <span>${count.toLocaleString('en')}</span>
            </li>`,
        )}
      </ul>
    </section>
  `;
}

/** The searches that failed, charts of the query log, and the switches that start one. */
export class Insights {
  private fromServer?: LogSummary;
  private serverError?: Error;

  private readonly misses: Misses;

  constructor(private readonly panel: Panel) {
    this.misses = new Misses(panel);
  }

  get summary(): LogSummary {
    return this.fromServer ?? summarizeLog(readLog(this.panel.session.search));
  }

  render(words: AssistantMessages): TemplateResult {
    const { summary } = this;
    const { session } = this.panel;
    const pageLogsTo = destinationOf(session.search.find('fuzzy-search'))?.to;
    const isLogging = this.fromServer || session.notes.logHere || pageLogsTo === 'device';
    return html`
      ${this.misses.render(summary.failedQueries, words)}
      ${
        summary.searches
          ? this.renderCharts(summary, words)
          : html`<section>
              <h3>${words.insights}</h3>
              <p class="empty">${isLogging ? words.insightsEmpty : words.insightsOff}</p>
            </section>`
      }
      ${session.hasServer ? this.renderServer(words) : ''} ${this.renderSwitches(pageLogsTo, words)}
    `;
  }

  private renderCharts(summary: LogSummary, words: AssistantMessages): TemplateResult {
    const { panel } = this;
    const { searches, clicks, failures, latency } = summary;
    const figure = (label: string, value: string): TemplateResult =>
      html`<li><b>${value}</b> <small>${label}</small></li>`;
    const test = (query: string): void => {
      panel.query = query;
      void panel.focus('#query');
    };
    const queryBars = (counts: QueryCount[]): { label: unknown; count: number }[] =>
      counts.slice(0, BARS).map(({ query, count }) => ({
        label: html`<button class="link" title=${words.test(query)} @click=${() => test(query)}>
          <bdi>${query}</bdi>
        </button>`,
        count,
      }));
    const bands = (latency?.bands ?? []).map(({ upTo, count }, at) => ({
      label: html`<span>${words.latencyBands[at]} <small>${upTo && `≤ ${words.milliseconds(upTo)}`}</small></span>`,
      count,
    }));
    const clear = (): void => {
      writeLog(panel.session.search, []);
      void panel.focus('#log-here');
    };
    return html`
      <section>
        <div class="toolbar">
          <h3>${words.insights}</h3>
          ${this.fromServer ? '' : html`<button class="link" @click=${clear}>${words.clearLog}</button>`}
        </div>
        <p class="hint">${this.fromServer ? words.fromServer : words.fromDevice}</p>
        <ul class="figures">
          ${figure(words.searches, searches.toLocaleString('en'))} ${figure(words.clickRate, percent(clicks, searches))}
          ${figure(words.failureRate, percent(failures, searches))}
          ${latency && figure(words.typicalTime, words.milliseconds(latency.median))}
        </ul>
      </section>
      ${renderChart(words.topQueries, queryBars(summary.topQueries))} ${renderChart(words.latency, bands)}
    `;
  }

  private renderServer(words: AssistantMessages): TemplateResult {
    const { panel } = this;
    const show = async (): Promise<void> => {
      try {
        this.fromServer = await askServer<LogSummary>(panel, '/analytics');
        this.serverError = undefined;
        panel.announce(words.fromServer);
      } catch (error) {
        this.serverError = error as Error;
        panel.redraw();
      }
    };
    return html`
      <section>
        <h3>${words.serverAnalytics}</h3>
        <p class="hint"><label for="analytics-key">${panel.words.adminKey}</label>. ${panel.words.adminKeyHint}</p>
        ${entry({
          id: 'analytics-key',
          type: 'password',
          value: panel.adminKey,
          action: words.showAnalytics,
          input: (key) => (panel.adminKey = key),
          submit: show,
        })}
        ${renderError(this.serverError)}
      </section>
    `;
  }

  private renderSwitches(pageLogsTo: string | undefined, words: AssistantMessages): TemplateResult {
    const { session } = this.panel;
    const pageAddress = pageLogsTo === 'device' ? '' : (pageLogsTo ?? '');
    const sendTo = (to: string): void => session.note({ logTo: to === pageAddress ? undefined : to });
    const address = session.notes.logTo ?? pageAddress;
    const useServer = (): void => sendTo(new URL(routeOf(this.panel, '/analytics'), document.baseURI).href);
    return html`
      <section>
        <h3>${words.logging}</h3>
        ${checkbox({
          id: 'log-here',
          label: words.logHere,
          hint: words.logHereHint,
          checked: session.notes.logHere || pageLogsTo === 'device',
          disabled: pageLogsTo === 'device',
          change: (logHere) => session.note({ logHere }),
        })}
        ${checkbox({
          label: words.anonymize,
          hint: words.anonymizeHint,
          checked: session.anonymizes,
          change: (anonymize) => session.note({ anonymize }),
        })}
        ${checkbox({
          id: 'log-analytics',
          label: words.logAnalytics,
          hint: words.logAnalyticsHint,
          checked: address === 'analytics',
          change: (isOn) => sendTo(isOn ? 'analytics' : ''),
        })}
        <label class="stacked" for="log-to">${words.logTo} <small>${words.logToHint}</small></label>
        <input
          id="log-to"
          type="text"
          inputmode="url"
          autocomplete="off"
          dir="ltr"
          placeholder=${words.logToPlaceholder}
          ?disabled=${address === 'analytics'}
          .value=${live(address === 'analytics' ? '' : address)}
          @input=${(event: Event) => sendTo(textOf(event))}
        />
        ${session.hasServer ? html`<p><button class="link" @click=${useServer}>${words.logToServer}</button></p>` : ''}
      </section>
    `;
  }
}
