import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Settings } from '../../../engine/types.js';
import type { Rank } from '../../../tuning/auto-tuner.js';
import { nameOf, type Mark } from '../../../tuning/lab.js';
import { Latest } from '../../latest.js';
import { icon, iconButton } from '../controls.js';
import type { Panel } from '../panel.js';
import type { AssistantMessages } from './messages.js';
import { workingPin } from './remedies.js';
import { TuneForMe } from './tune-for-me.js';

/** The maker's marks, each passing or failing under the draft. */
export class Checklist {
  private readonly tuner: TuneForMe;
  private readonly remedies: Latest<Map<Mark, Settings | undefined>>;

  constructor(private readonly panel: Panel) {
    this.tuner = new TuneForMe(panel);
    this.remedies = new Latest(panel.session.host);
  }

  render(words: AssistantMessages): TemplateResult {
    const { session, ranks = new Map<Mark, Rank>() } = this.panel;
    const { marks } = session.notes;
    const failing = marks.filter((mark) => ranks.has(mark) && ranks.get(mark) !== 1);
    this.remedies.follow([ranks], (signal) => this.findPins(failing, signal));
    const score = words.checklistScore(marks.length - failing.length, marks.length);
    return html`
      <section>
        <h3 id="checklist" tabindex="-1">
          ${words.checklist}
          ${marks.length ? html`<span class="badge ${failing.length ? 'bad' : 'good'}">${score}</span>` : ''}
        </h3>
        ${
          marks.length
            ? html`<p class="hint">${words.checklistHint}</p>
                ${this.tuner.render(failing.length > 0, words)}
                <ul class="rows marks">
                  ${repeat(
                    marks,
                    (mark) => mark,
                    (mark) => this.renderMark(mark, words),
                  )}
                </ul>`
            : html`<p class="empty">${icon('star')} ${words.checklistEmpty}</p>`
        }
      </section>
    `;
  }

  private async findPins(marks: Mark[], signal: AbortSignal): Promise<Map<Mark, Settings | undefined>> {
    const pins = new Map<Mark, Settings | undefined>();
    for (const mark of marks) {
      signal.throwIfAborted();
      pins.set(mark, await workingPin(mark, this.panel));
    }
    return pins;
  }

  private renderRemedy(mark: Mark, words: AssistantMessages): TemplateResult | undefined {
    const { panel } = this;
    const { session, lab } = panel;
    const pins = this.remedies.value;
    if (!pins?.has(mark)) return undefined;
    if (!pins.get(mark)) return html`<p class="fix hint">${words.noPin}</p>`;
    // The pin that was tried may be older than the draft.
    const pin = async (): Promise<void> => {
      session.change({ ...(await lab.pin(mark, session.draft)) });
      await panel.focus('#checklist');
    };
    return html`<div class="fix">
      <button class="button small" aria-label="${words.fixPin}: ${nameOf(mark)}" @click=${pin}>${words.fixPin}</button>
    </div>`;
  }

  private renderMark(mark: Mark, words: AssistantMessages): TemplateResult {
    const { panel } = this;
    const { session, ranks } = panel;
    const rank = ranks?.get(mark);
    const state = !ranks?.has(mark) ? '' : rank === 1 ? 'good' : 'bad';
    const test = (): void => {
      panel.query = mark.query;
      panel.redraw();
    };
    const remove = (): void => {
      session.note({ marks: session.notes.marks.filter((other) => other !== mark) });
      void panel.focus('#checklist');
    };
    return html`
      <li class=${state}>
        <span class="verdict">${state && icon(rank === 1 ? 'check' : 'remove')}</span>
        <button class="wish" title=${words.test(mark.query)} @click=${test}>
          <bdi>${nameOf(mark)}</bdi> <small>${words.forQuery(mark.query)}</small>
        </button>
        ${state && html`<span class="badge ${state}">${words.place(rank)}</span>`}
        ${iconButton('remove', panel.words.remove(`${nameOf(mark)} ${words.forQuery(mark.query)}`), remove)}
        ${state === 'bad' ? this.renderRemedy(mark, words) : ''}
      </li>
    `;
  }
}
