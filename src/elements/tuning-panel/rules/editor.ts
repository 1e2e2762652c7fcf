import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { SearchRule } from '../../../engine/types.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import { isSame } from '../../../tuning/merge.js';
import { doesSomething, tidyRule, withRule } from '../../../tuning/rules.js';
import { pageUrl } from '../../results/page-url.js';
import { renderError } from '../../view-helpers.js';
import { onEnter, textOf } from '../controls.js';
import type { Panel } from '../panel.js';

const BLANK = { when: '', goTo: '', label: '', field: '', value: '' };
type Part = keyof typeof BLANK;

/** Visitors would be sent to a page of this very site that does not exist. */
const LACKS_SCHEME = /^(?!www\.)[\w-]+(\.[\w-]+)*\.(com|org|net|io|shop|store|co|[a-z]{2})(\/|$)/i;

/** The form for a rule's words, its page and a filter. Records are pinned and hidden in the test box. */
export class RuleEditor {
  private form = { ...BLANK };
  private editing?: SearchRule;
  private problem?: { message: string };

  constructor(private readonly panel: Panel) {}

  /** Puts a rule in the form. One that `isNew` is only a start, such as its words. */
  edit(rule: SearchRule = {}, isNew = false): void {
    const { when = '', goTo = '', label = '' } = rule;
    this.form = { ...BLANK, when, goTo, label };
    this.editing = isNew ? undefined : rule;
    this.problem = undefined;
  }

  render(): TemplateResult {
    const { words, session } = this.panel;
    const { field } = this.form;
    const choose = (event: Event): void => {
      this.form.field = textOf(event);
      this.panel.redraw();
    };
    const options = ['', ...session.page.allFields].map(
      (name) =>
        html`<option value=${name} .selected=${name === field}>${name ? fieldLabel(name) : words.noField}</option>`,
    );
    const filter = html`<div class="pair">
      <label
        >${words.ruleFilter}<select id="rule-field" @change=${choose}>
          ${options}
        </select></label
      >
      ${field && this.renderField('value', words.ruleValue)}
    </div>`;
    return html`
      <section class="rule-form">
        <h3>${this.editing ? words.editRule : words.newRule}</h3>
        ${this.renderField('when', words.ruleWhen, words.ruleWhenPlaceholder)}
        <div class="pair">
          ${this.renderField('goTo', words.ruleGoTo, '/returns')}
          ${this.renderField('label', words.ruleLabel, words.ruleLabelPlaceholder)}
        </div>
        ${session.namesRecords ? filter : ''} ${renderError(this.problem)}
        <div class="fix">
          <button id="save-rule" class="button" @click=${() => this.save()}>
            ${this.editing ? words.save : words.addRule}
          </button>
          ${this.editing ? html`<button class="link" @click=${() => this.close()}>${words.cancel}</button>` : ''}
        </div>
      </section>
    `;
  }

  private renderField(part: Part, label: string, placeholder = ''): TemplateResult {
    return html`<label
      >${label}<input
        id="rule-${part}"
        type="text"
        autocomplete="off"
        autocapitalize="off"
        dir="auto"
        placeholder=${placeholder}
        .value=${live(this.form[part])}
        @input=${(event: Event) => (this.form[part] = textOf(event))}
        @keydown=${onEnter(() => this.save())}
    /></label>`;
  }

  private close(): void {
    this.edit({}, true);
    void this.panel.focus('#rule-when');
  }

  private refuse(message: string, part: Part): void {
    this.problem = { message };
    void this.panel.focus(`#rule-${part}`);
  }

  private async save(): Promise<void> {
    const { words, session, lab } = this.panel;
    const [when, goTo, label, value] = (['when', 'goTo', 'label', 'value'] as const).map((part) =>
      this.form[part].trim(),
    );
    const { field } = this.form;
    const filters = { ...this.editing?.filters, ...(field && { [field]: value }) };
    const rule = tidyRule({ ...this.editing, when, goTo, label: goTo && label, filters });
    if (goTo && (!pageUrl(goTo) || LACKS_SCHEME.test(goTo))) return this.refuse(words.badAddress, 'goTo');
    if (field && !value) return this.refuse(words.needsValue, 'value');
    if (!doesSomething(rule)) return this.refuse(words.needsAction, 'goTo');
    if (field) {
      const listing = { ...session.draft, rules: [{ filters }], showAll: true, maxResults: 1 };
      const found = await lab.search('', listing).catch((error: Error) => error);
      if (found instanceof Error) return this.refuse(found.message, 'value');
      if (!found.total) return this.refuse(words.unknownValue(fieldLabel(field), value), 'value');
    }
    const { rules = [] } = session.settings;
    const at = rules.findIndex((other) => isSame(other, this.editing));
    session.change(at < 0 ? withRule(session.settings, rule) : { rules: rules.with(at, rule) });
    this.panel.query = when || this.panel.query;
    this.panel.announce(words.ruleSaved);
    this.close();
  }
}
