import { html, type TemplateResult } from 'lit';
import { autoTune, type Rank, type TuningOutcome } from '../../../tuning/auto-tuner.js';
import { dialChanges, dialSettings, toleranceOf, type DialChange } from '../../../tuning/dials.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import { patiently } from '../../../tuning/pacing.js';
import { bar } from '../../bar.js';
import { renderError } from '../../view-helpers.js';
import { icon } from '../controls.js';
import type { Panel } from '../panel.js';
import type { AssistantMessages } from './messages.js';

/** One press of the button. It speaks of the draft and marks as they then were. */
interface Run {
  subject: string;
  controller: AbortController;
  progress: number;
  outcome?: TuningOutcome;
  error?: Error;
}

const ENOUGH_MARKS = 10;

const countFirsts = (ranks: Rank[]): number => ranks.filter((rank) => rank === 1).length;

/** Runs the auto-tuner, and shows what it proposes before anything changes. */
export class TuneForMe {
  private run?: Run;
  private finishedOnce = false;

  constructor(private readonly panel: Panel) {
    panel.session.host.addController({ hostDisconnected: () => this.stop() });
  }

  /** Whether settings have done what they can, or cannot be tried at all. */
  get hadItsTurn(): boolean {
    return this.finishedOnce || !this.isPossible;
  }

  private get isPossible(): boolean {
    return this.panel.session.hasServer || !this.panel.session.search.backend?.remote;
  }

  private get subject(): string {
    const { settings, notes } = this.panel.session;
    return JSON.stringify([settings, notes.marks]);
  }

  render(isNeeded: boolean, words: AssistantMessages): TemplateResult | undefined {
    if (this.run && this.run.subject !== this.subject) this.stop();
    const { run } = this;
    if (!isNeeded) return undefined;
    if (!this.isPossible) return html`<p class="hint">${words.tuneNeedsRecords}</p>`;
    if (run?.outcome) return this.renderOutcome(run.outcome, words);
    if (!run || run.error) {
      return html`
        ${renderError(run?.error)}
        <button id="tune" class="button primary" @click=${() => this.start()}>
          <span>${icon('spark')}${words.tune}</span>
        </button>
      `;
    }
    return html`
      <div class="card">
        <div class="toolbar">
          <span>${words.tuning}</span>
          <button id="stop" class="link" @click=${() => this.dismiss()}>${this.panel.words.cancel}</button>
        </div>
        ${bar(run.progress, words.tuning, 'progressbar')}
      </div>
    `;
  }

  private stop(): void {
    this.run?.controller.abort();
    this.run = undefined;
  }

  private dismiss(): void {
    this.stop();
    void this.panel.focus('#tune', '#checklist');
  }

  private async start(): Promise<void> {
    const { panel } = this;
    const { draft, dials, notes, host } = panel.session;
    const run: Run = (this.run = { subject: this.subject, controller: new AbortController(), progress: 0 });
    void panel.focus('#stop');
    try {
      run.outcome = await autoTune({
        marks: notes.marks,
        dials,
        usualFields: await panel.lab.usualFields(),
        rank: (mark, tried) =>
          patiently(() => panel.lab.rank(mark, { ...draft, ...dialSettings(tried) }), run.controller.signal),
        signal: run.controller.signal,
        progress(done) {
          run.progress = done;
          panel.redraw();
        },
      });
      this.finishedOnce ||= !dialChanges(dials, run.outcome.dials).length;
    } catch (error) {
      run.error = error as Error;
    }
    // The maker may have moved on meanwhile, and then keeps their place.
    if (host.shadowRoot!.activeElement?.id === 'stop' && run === this.run) await panel.focus('#proposal', '#tune');
    else panel.redraw();
  }

  private renderOutcome({ dials, before, after }: TuningOutcome, words: AssistantMessages): TemplateResult {
    const { session } = this.panel;
    const changes = dialChanges(session.dials, dials);
    if (!changes.length) return html`<p id="proposal" class="notice warning" tabindex="-1">${words.noProposal}</p>`;

    const apply = (): void => {
      session.turn(dials);
      this.finishedOnce = true;
      this.panel.announce(words.applied);
      void this.panel.focus('#checklist');
    };
    const cell = (rank: Rank): TemplateResult =>
      html`<td><span class="badge ${rank === 1 ? 'good' : 'bad'}">${words.place(rank)}</span></td>`;
    const rows = session.notes.marks.map(({ query }, at) =>
      before[at] === after[at]
        ? ''
        : html`<tr>
            <th scope="row"><bdi>${query}</bdi></th>
            ${cell(before[at])}${cell(after[at])}
          </tr>`,
    );
    return html`
      <div class="card">
        <b id="proposal" tabindex="-1">${words.proposal(countFirsts(before), countFirsts(after), after.length)}</b>
        <ul class="changes">
          ${changes.map((change) => html`<li>${this.describe(change, words)}</li>`)}
        </ul>
        <table>
          <thead>
            <tr>
              ${[words.search, words.before, words.after].map((heading) => html`<th scope="col">${heading}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${rows}
          </tbody>
        </table>
        ${after.length < ENOUGH_MARKS ? html`<p class="hint">${words.fewMarks}</p>` : ''}
        <div class="fix">
          <button id="apply" class="button primary" @click=${apply}><span>${words.apply}</span></button>
          <button class="quiet" @click=${() => this.dismiss()}>${words.discard}</button>
        </div>
      </div>
    `;
  }

  private describe(change: DialChange, words: AssistantMessages): string {
    const names = this.panel.words;
    if (change.dial === 'fuzziness') {
      return words.changeTolerance(change.to > change.from, names.tolerances[toleranceOf(change.to)]);
    }
    if (change.dial !== 'weight') return words.changeSwitch(names[change.dial], change.to);
    const field = fieldLabel(change.field);
    return change.from === undefined ? words.fixFields(field) : words.changeWeight(field, change.to! > change.from);
  }
}
