import { html, type TemplateResult } from 'lit';
import { countFirsts, type Rank } from '../../../tuning/auto-tuner.js';
import { importanceOf, toleranceOf, type DialChange } from '../../../tuning/dials.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import { nameOf } from '../../../tuning/lab.js';
import { propose, type Proposal } from '../../../tuning/proposal.js';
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
  outcome?: Proposal;
  error?: Error;
}

/** Two values by their names, or as numbers where one name stands for both. */
const apart = (from: number, to: number, name: (value: number) => string): [string, string] =>
  name(from) === name(to) ? [`${from}`, `${to}`] : [name(from), name(to)];

/** Runs the auto-tuner, and shows what it proposes before anything changes. */
export class TuneForMe {
  private run?: Run;

  constructor(private readonly panel: Panel) {
    panel.session.host.addController({ hostDisconnected: () => this.stop() });
  }

  private get subject(): string {
    const { settings, notes } = this.panel.session;
    return JSON.stringify([settings, notes.marks]);
  }

  render(isNeeded: boolean, words: AssistantMessages): TemplateResult | undefined {
    if (this.run && this.run.subject !== this.subject) this.stop();
    const { run } = this;
    if (!isNeeded) return undefined;
    if (!this.panel.session.followsRules) return html`<p class="hint">${words.tuneNeedsRecords}</p>`;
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
      run.outcome = await propose(panel.lab, {
        marks: notes.marks,
        draft,
        dials,
        signal: run.controller.signal,
        progress(done) {
          run.progress = done;
          panel.redraw();
        },
      });
    } catch (error) {
      run.error = error as Error;
    }
    // The maker may have moved on meanwhile, and then keeps their place.
    if (host.shadowRoot!.activeElement?.id === 'stop' && run === this.run) await panel.focus('#proposal', '#tune');
    else panel.redraw();
  }

  private renderOutcome(proposal: Proposal, words: AssistantMessages): TemplateResult {
    const { session } = this.panel;
    const { settings, changes, pinned, before, after } = proposal;
    const lines = [
      ...changes.map((change) => this.describe(change, words)),
      ...pinned.map((mark) => words.changePin(nameOf(mark), mark.query)),
    ];
    if (!lines.length) return html`<p id="proposal" class="notice warning" tabindex="-1">${words.noProposal}</p>`;

    const apply = (): void => {
      session.change(settings);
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
        <b id="proposal" tabindex="-1">${words.proposal(countFirsts(after), after.length)}</b>
        <ul class="changes">
          ${lines.map((line) => html`<li>${line}</li>`)}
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
        <p class="hint">${changes.length ? words.checked : words.onlyPins}</p>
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
      const [from, to] = apart(change.from, change.to, (value) => names.tolerances[toleranceOf(value)]);
      return words.changeTolerance(change.to > change.from, from, to);
    }
    if (change.dial !== 'weight') return words.changeSwitch(names[change.dial], change.to);
    const field = fieldLabel(change.field);
    const importance = (weight: number): string => names.importanceSteps[importanceOf(weight)];
    if (change.from === undefined) return words.changeField(field, importance(change.to!));
    return words.changeWeight(field, ...apart(change.from, change.to!, importance));
  }
}
