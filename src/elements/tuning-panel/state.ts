import { fieldTexts } from '../../engine/fields.js';
import { createLocalBackend } from '../../hub/open.js';
import type { Rank } from '../../tuning/auto-tuner.js';
import { exampleWord } from '../../tuning/examples.js';
import { Lab, type Mark } from '../../tuning/lab.js';
import { Latest } from '../latest.js';
import { english } from './messages.js';
import type { Panel, Tab } from './panel.js';
import { PublishBar } from './publish-bar.js';
import { RulesTab } from './rules/rules-tab.js';
import { Session } from './session.js';
import type { FuzzyTuningPanel } from './tuning-panel.js';

/** What the panel's sections share. */
export class PanelState implements Panel {
  readonly session: Session;
  readonly lab: Lab;
  words = english;
  query = '';
  example?: string;
  sample: unknown[] = [];
  ranks?: Map<Mark, Rank>;
  adminKey = '';
  awaitedLesson?: string;
  tab: Tab = 'matching';
  announcement = { text: '', turn: 0 };
  readonly publishBar = new PublishBar(this);
  readonly rules: RulesTab;

  private readonly sampling: Latest<{ sample: unknown[]; example?: string }>;
  private readonly checking: Latest<Map<Mark, Rank>>;
  private pageQuery = '';

  constructor(private readonly host: FuzzyTuningPanel) {
    this.session = new Session(host);
    this.lab = new Lab(this.session, createLocalBackend);
    host.addController({ hostDisconnected: () => this.lab.discardCopy() });
    this.rules = new RulesTab(this);
    this.sampling = new Latest(host);
    this.checking = new Latest(host);
  }

  /** The examples take room, so controls drawn before them would move under the pointer. */
  get hasSample(): boolean {
    return !!(this.sampling.value ?? this.sampling.error);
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

  startLesson(query: string): void {
    this.query = this.awaitedLesson = query;
    this.redraw();
  }

  startRule(when: string): void {
    this.query = when;
    this.rules.editor.edit({ when }, true);
    void this.open('rules', '#rule-goTo');
  }

  downloadSettings(): void {
    this.publishBar.save();
  }

  copyEmbedCode(): Promise<void> {
    return this.publishBar.copy();
  }

  /** Follows the page's query into the test box, and keeps the examples and the checklist current. */
  catchUp(): void {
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
}
