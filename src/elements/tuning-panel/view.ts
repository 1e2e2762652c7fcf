import { html, nothing, type TemplateResult } from 'lit';
import type { Backend } from '../../backends/backend.js';
import { fieldTexts } from '../../engine/fields.js';
import type { Rank } from '../../tuning/auto-tuner.js';
import { exampleWord } from '../../tuning/examples.js';
import { Lab, type Mark } from '../../tuning/lab.js';
import { addStyles } from '../add-styles.js';
import type { View } from '../drawing.js';
import { Latest } from '../latest.js';
import { destinationOf, logSearches } from '../telemetry.js';
import { wordingOf } from '../view-helpers.js';
import { isFromTextField } from '../visitor-element.js';
import { Assistant } from './assistant/assistant.js';
import { icon } from './controls.js';
import { LookTab } from './look/look-tab.js';
import { MatchingTab } from './matching-tab.js';
import { english } from './messages.js';
import type { Panel, Tab } from './panel.js';
import { PublishBar } from './publish-bar.js';
import { Session } from './session.js';
import { styles } from './styles/index.js';
import { SynonymsTab } from './synonyms-tab.js';
import { TestBox } from './test-box.js';
import type { FuzzyTuningPanel } from './tuning-panel.js';

const TABS: Tab[] = ['matching', 'synonyms', 'look', 'assistant', 'insights'];

/** What `<fuzzy-tuning-panel>` draws: the frame, and the sections within it. */
export class PanelView implements View, Panel {
  readonly session: Session;
  readonly lab: Lab;
  words = english;
  query = '';
  example?: string;
  sample: unknown[] = [];
  ranks?: Map<Mark, Rank>;
  adminKey = '';

  private readonly testBox: TestBox;
  private readonly look: LookTab;
  private readonly matching = new MatchingTab(this);
  private readonly synonyms = new SynonymsTab(this);
  private readonly publishBar = new PublishBar(this);
  private readonly sampling: Latest<{ sample: unknown[]; example?: string }>;
  private readonly checking: Latest<Map<Mark, Rank>>;
  private assistant?: Assistant;
  private tab: Tab = 'matching';
  private pageQuery = '';
  private announcement = { text: '', turn: 0 };

  constructor(
    private readonly host: FuzzyTuningPanel,
    createBackend: () => Backend,
  ) {
    this.session = new Session(host);
    this.lab = new Lab(this.session, createBackend);
    host.addController({ hostDisconnected: () => this.lab.discardCopy() });
    this.look = new LookTab(this);
    this.testBox = new TestBox(this);
    this.sampling = new Latest(host);
    this.checking = new Latest(host);
    addStyles(host, ...styles);
    logSearches(host, () => {
      const pageLogsHere = destinationOf(host.search.find('fuzzy-search'))?.to === 'device';
      return this.session.notes?.logHere && !pageLogsHere
        ? { to: 'device', anonymize: this.session.anonymizes }
        : undefined;
    });
  }

  redraw(): void {
    this.host.requestUpdate();
  }

  announce(text: string): void {
    this.announcement = { text, turn: 1 - this.announcement.turn };
    this.redraw();
  }

  async focus(...selectors: string[]): Promise<void> {
    this.redraw();
    await this.host.updateComplete;
    const elements = selectors.map((selector) => this.host.renderRoot.querySelector<HTMLElement>(selector));
    elements.find(Boolean)?.focus();
  }

  async open(tab: Tab, focus?: string): Promise<void> {
    this.tab = tab;
    this.redraw();
    if (focus) await this.focus(focus, `#tab-${tab}`);
  }

  toggleMark(mark: Mark): void {
    this.session.toggleMark(mark);
    if (!this.session.hasMark(mark)) return;
    this.announce(this.words.marked(mark.title, mark.query));
    void this.open('assistant');
  }

  copyEmbedCode(): Promise<void> {
    return this.publishBar.copy();
  }

  render(): TemplateResult {
    const { search } = this.host;
    const words = (this.words = wordingOf(search, 'panel', english));
    const isEnglish = words.heading === english.heading;
    const hasSearch = this.session.refresh();
    if (hasSearch) this.catchUp();
    // The examples take room, so controls drawn before them would move under the pointer.
    const isReady = hasSearch && !!(this.sampling.value ?? this.sampling.error);
    const closeDrawer = (): void => this.publishBar.close();
    return html`
      <div class="frame" lang=${isEnglish ? 'en' : nothing} dir=${isEnglish ? 'ltr' : nothing}>
        <section
          class="panel"
          part="panel"
          aria-labelledby="heading"
          @keydown=${(event: KeyboardEvent) => this.takeShortcut(event)}
        >
          <div class="header" part="header">
            <h2 id="heading">${words.heading}</h2>
            ${isReady ? this.renderHistory() : ''}
          </div>
          ${
            isReady
              ? html`<div class="body" @click=${closeDrawer} @input=${closeDrawer}>
                    ${this.tab === 'look' ? this.look.renderPreview() : this.testBox.render()} ${this.renderTabs()}
                  </div>
                  ${this.publishBar.render()}`
              : html`<p class="hint waiting">
                  ${search.loadError?.message ?? (search.options ? words.waiting : words.noSearch)}
                </p>`
          }
          ${[0, 1].map((turn) => html`<p class="unseen" role="status">${turn === this.announcement.turn ? this.announcement.text : ''}</p>`)}
        </section>
      </div>
    `;
  }

  /** Follows the page's query into the test box, and keeps the examples and the checklist current. */
  private catchUp(): void {
    const { session, lab } = this;
    const { search, notes, settings, draft, page } = session;
    if (search.request.query !== this.pageQuery && search.request.query.trim()) this.query = search.request.query;
    this.pageQuery = search.request.query;

    Object.assign(
      this,
      this.sampling.follow([page], async () => {
        const sample = await lab.sample();
        const texts = (field: string): string[] => sample.flatMap((record) => fieldTexts(record, field));
        return { sample, example: page.fields.map((field) => exampleWord(texts(field))).find(Boolean) };
      }),
    );
    this.ranks = this.checking.follow([notes.marks, settings], async (signal) => {
      const ranks = new Map<Mark, Rank>();
      for (const mark of notes.marks) {
        ranks.set(mark, await lab.rank(mark, draft));
        signal.throwIfAborted();
      }
      return ranks;
    });
  }

  private renderHistory(): TemplateResult {
    const { words, session } = this;
    const { canUndo, canRedo } = session.history;
    const reset = (): void => {
      session.reset();
      void this.focus('#undo');
    };
    return html`
      ${session.isChanged ? html`<span class="badge warning">${words.draftBadge}</span>` : ''}
      <div class="history">
        <button id="undo" class="quiet" ?disabled=${!canUndo} @click=${() => this.step('undo')}>
          ${icon('undo')}<span>${words.undo}</span>
        </button>
        <button id="redo" class="quiet" ?disabled=${!canRedo} @click=${() => this.step('redo')}>
          ${icon('redo')}<span>${words.redo}</span>
        </button>
        <button id="reset" class="quiet" title=${words.resetHint} ?disabled=${!session.isChanged} @click=${reset}>
          ${words.reset}
        </button>
      </div>
    `;
  }

  private step(direction: 'undo' | 'redo'): void {
    this.session.step(direction);
    // A button that has just been disabled cannot keep the focus.
    void this.focus(`#${direction}:enabled`, '.history :enabled');
  }

  private takeShortcut(event: KeyboardEvent): void {
    const { type } = event.composedPath()[0] as HTMLInputElement;
    const hasOwnUndo = isFromTextField(event) && type !== 'range' && type !== 'checkbox';
    if (hasOwnUndo || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    this.session.step(event.shiftKey ? 'redo' : 'undo');
  }

  private renderTabs(): TemplateResult {
    const { words } = this;
    const broken = [...(this.ranks?.values() ?? [])].filter((rank) => rank !== 1).length;
    const alarm = html`<span class="badge bad"
      ><span aria-hidden="true">${broken}</span><span class="unseen">${words.brokenMarks(broken)}</span></span
    >`;
    return html`
      <div class="editor">
        <div
          class="tabs"
          part="tabs"
          role="tablist"
          aria-labelledby="heading"
          @keydown=${(event: KeyboardEvent) => this.moveTab(event)}
        >
          ${TABS.map(
            (tab) => html`
              <button
                id="tab-${tab}"
                role="tab"
                aria-selected=${tab === this.tab}
                aria-controls="tab"
                tabindex=${tab === this.tab ? 0 : -1}
                @click=${() => this.open(tab)}
              >
                ${words.tabs[tab]} ${tab === 'assistant' && broken ? alarm : ''}
              </button>
            `,
          )}
        </div>
        <div id="tab" role="tabpanel" aria-labelledby="tab-${this.tab}">${this.renderTab()}</div>
      </div>
    `;
  }

  private moveTab(event: KeyboardEvent): void {
    const at = TABS.indexOf(this.tab);
    const onward = getComputedStyle(event.currentTarget as Element).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: at + onward, ArrowLeft: at - onward, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const tab = TABS.at(to % TABS.length)!;
    void this.open(tab);
    void this.focus(`#tab-${tab}`);
  }

  private renderTab(): TemplateResult {
    const { tab } = this;
    if (tab === 'matching' || tab === 'synonyms' || tab === 'look') return this[tab].render();
    return (this.assistant ??= new Assistant(this)).render(tab);
  }
}
