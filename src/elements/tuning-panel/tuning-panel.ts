import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { SearchMember } from '../search-member.js';
import { destinationOf, logSearches } from '../telemetry.js';
import { theme } from '../theme.js';
import { wordingOf } from '../view-helpers.js';
import { isFromTextField } from '../keys.js';
import { Assistant } from './assistant/assistant.js';
import type { AssistantMessages } from './assistant/messages.js';
import { icon } from './controls.js';
import { LookTab } from './look/look-tab.js';
import { MatchingTab } from './matching-tab.js';
import { english, type PanelMessages } from './messages.js';
import type { Tab } from './panel.js';
import { PanelState } from './state.js';
import { styles } from './styles/index.js';
import { SynonymsTab } from './synonyms-tab.js';
import { TestBox } from './test-box.js';
import type { Workbench } from './workbench.js';

const TABS: Tab[] = ['matching', 'synonyms', 'rules', 'look', 'assistant', 'insights'];

/**
 * Lets the maker tune the search by eye. Changes are a draft on this device, which applies only while the panel is on
 * the page; visitors see them once the maker publishes the embed code.
 *
 * @tag fuzzy-tuning-panel
 *
 * @attr {string} index - The name of the search. Elements with the same name work together.
 * @attr {string} script-src - The script's URL in the embed code. By default, the one that this page loaded.
 *
 * @fires {FuzzyEventMap['fuzzy-tune']} fuzzy-tune - The draft changed. `settings` holds what differs from the page's own.
 *
 * @csspart panel - The frame around everything.
 * @csspart header - The heading, with undo, redo and reset.
 * @csspart test - The test box.
 * @csspart preview - The Look tab's preview.
 * @csspart tabs - The row of tabs.
 * @csspart publish - The bar with "Copy embed code".
 * @csspart error - An error message.
 *
 * @cssprop --fuzzy-accent - Buttons, sliders and focus rings.
 * @cssprop --fuzzy-surface - The background.
 * @cssprop --fuzzy-border - The colour of borders.
 * @cssprop --fuzzy-muted - Hints.
 * @cssprop --fuzzy-hover - The background of the test box, and of a button under the pointer.
 * @cssprop [--fuzzy-radius=0.75em] - How round corners are.
 */
export class FuzzyTuningPanel extends SearchMember {
  static override readonly tag: string = 'fuzzy-tuning-panel';
  static override styles: CSSResultGroup = [theme, styles];

  /** Replaces any of the wording. It may be set on any element of the search. */
  declare messages?: { panel?: Partial<PanelMessages>; assistant?: Partial<AssistantMessages> };

  /** @internal The builder shows the look itself, and has its own step for publishing. */
  declare workbench?: Workbench;

  readonly #state: PanelState = new PanelState(this);
  readonly #testBox = new TestBox(this.#state);
  readonly #tabs = {
    matching: new MatchingTab(this.#state),
    synonyms: new SynonymsTab(this.#state),
    rules: this.#state.rules,
    look: new LookTab(this.#state),
  };
  #assistant?: Assistant;

  protected override update(changed: PropertyValues): void {
    if (!this.hasUpdated) this.#startLog();
    super.update(changed);
  }

  #startLog(): void {
    const { session } = this.#state;
    logSearches(this, () => {
      const pageLogsHere = destinationOf(this.search.find('fuzzy-search'))?.to === 'device';
      return session.notes?.logHere && !pageLogsHere ? { to: 'device', anonymize: session.anonymizes } : undefined;
    });
  }

  protected override render(): TemplateResult {
    const { search } = this;
    const words = (this.#state.words = wordingOf(search, 'panel', english));
    const isEnglish = words.heading === english.heading;
    const hasSearch = this.#state.session.refresh();
    if (hasSearch) this.#state.catchUp();
    const isReady = hasSearch && this.#state.hasSample;
    const closeDrawer = (): void => this.#state.publishBar.close();
    return html`
      <div class="frame" lang=${isEnglish ? 'en' : nothing} dir=${isEnglish ? 'ltr' : nothing}>
        <section
          class="panel"
          part="panel"
          aria-labelledby="heading"
          @keydown=${(event: KeyboardEvent) => this.#takeShortcut(event)}
        >
          <div class="header" part="header">
            <h2 id="heading">${words.heading}</h2>
            ${isReady ? this.#renderHistory() : ''}
          </div>
          ${
            isReady
              ? html`<div class="body" @click=${closeDrawer} @input=${closeDrawer}>
                    ${this.#state.tab === 'look' ? this.#tabs.look.renderPreview() : this.#testBox.render()}
                    ${this.#renderTabs()}
                  </div>
                  ${this.#state.publishBar.render()}`
              : html`<p class="hint waiting">
                  ${search.loadError?.message ?? (search.options ? words.waiting : words.noSearch)}
                </p>`
          }
          ${[0, 1].map((turn) => html`<p class="unseen" role="status">${turn === this.#state.announcement.turn ? this.#state.announcement.text : ''}</p>`)}
        </section>
      </div>
    `;
  }

  #renderHistory(): TemplateResult {
    const { words, session } = this.#state;
    const { canUndo, canRedo } = session.history;
    const reset = (): void => {
      session.reset();
      void this.#state.focus('#undo');
    };
    return html`
      ${session.isChanged ? html`<span class="badge warning">${words.draftBadge}</span>` : ''}
      <div class="history">
        <button id="undo" class="quiet" ?disabled=${!canUndo} @click=${() => this.#step('undo')}>
          ${icon('undo')}<span>${words.undo}</span>
        </button>
        <button id="redo" class="quiet" ?disabled=${!canRedo} @click=${() => this.#step('redo')}>
          ${icon('redo')}<span>${words.redo}</span>
        </button>
        <button id="reset" class="quiet" title=${words.resetHint} ?disabled=${!session.isChanged} @click=${reset}>
          ${words.reset}
        </button>
      </div>
    `;
  }

  #step(direction: 'undo' | 'redo'): void {
    this.#state.session.step(direction);
    // A button that has just been disabled cannot keep the focus.
    void this.#state.focus(`#${direction}:enabled`, '.history :enabled');
  }

  #takeShortcut(event: KeyboardEvent): void {
    const { type } = event.composedPath()[0] as HTMLInputElement;
    const hasOwnUndo = isFromTextField(event) && type !== 'range' && type !== 'checkbox';
    if (hasOwnUndo || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    this.#state.session.step(event.shiftKey ? 'redo' : 'undo');
  }

  #renderTabs(): TemplateResult {
    const { words } = this.#state;
    const broken = [...(this.#state.ranks?.values() ?? [])].filter((rank) => rank !== 1).length;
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
          @keydown=${(event: KeyboardEvent) => this.#moveTab(event)}
        >
          ${TABS.map(
            (tab) => html`
              <button
                id="tab-${tab}"
                role="tab"
                aria-selected=${tab === this.#state.tab}
                aria-controls="tab"
                tabindex=${tab === this.#state.tab ? 0 : -1}
                @click=${() => this.#state.open(tab)}
              >
                ${words.tabs[tab]} ${tab === 'assistant' && broken ? alarm : ''}
              </button>
            `,
          )}
        </div>
        <div id="tab" role="tabpanel" aria-labelledby="tab-${this.#state.tab}">${this.#renderTab()}</div>
      </div>
    `;
  }

  #moveTab(event: KeyboardEvent): void {
    const at = TABS.indexOf(this.#state.tab);
    const onward = getComputedStyle(event.currentTarget as Element).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: at + onward, ArrowLeft: at - onward, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const tab = TABS.at(to % TABS.length)!;
    void this.#state.open(tab);
    void this.#state.focus(`#tab-${tab}`);
  }

  #renderTab(): TemplateResult {
    const { tab } = this.#state;
    if (tab !== 'assistant' && tab !== 'insights') return this.#tabs[tab].render();
    return (this.#assistant ??= new Assistant(this.#state)).render(tab);
  }
}
