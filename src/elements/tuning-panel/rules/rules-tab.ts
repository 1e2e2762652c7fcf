import { html, type TemplateResult } from 'lit';
import type { Filter, SearchRule } from '../../../engine/types.js';
import { fieldLabel } from '../../../tuning/field-label.js';
import { ruledRecords } from '../../../tuning/ruled-records.js';
import { doesSomething, except, namedIds, tidyRule } from '../../../tuning/rules.js';
import { Latest } from '../../latest.js';
import { iconButton } from '../controls.js';
import type { Panel } from '../panel.js';
import { RuleEditor } from './editor.js';

/** A rule or an exact pin, and how to put another in its place. With none, it goes. */
interface Entry {
  rule: SearchRule;
  isExact?: boolean;
  replace(rule?: SearchRule): void;
}

function describeFilter(filter: Filter): string {
  if (typeof filter !== 'object' || !filter || Array.isArray(filter)) return [filter].flat().join(', ');
  return `${filter.min ?? ''} – ${filter.max ?? ''}`;
}

/** The list of rules and pins, and the form for them. */
export class RulesTab {
  readonly editor: RuleEditor;
  private readonly names: Latest<Map<string, string>>;

  constructor(private readonly panel: Panel) {
    this.editor = new RuleEditor(panel);
    this.names = new Latest(panel.session.host);
  }

  render(): TemplateResult {
    const { words, session, lab } = this.panel;
    const { settings, page, draft } = session;
    if (!session.followsRules) return html`<section><p class="notice warning">${words.noRulesOnEngine}</p></section>`;
    this.names.follow([settings], () => ruledRecords(lab, page, draft));
    const entries = this.entries();
    const gone = new Set(namedIds(settings).filter((id) => this.isGone(id))).size;
    return html`
      <section>
        <div class="toolbar">
          <h3 id="rules" tabindex="-1">${words.ruleCount(entries.length)}</h3>
          ${entries.length ? html`<button class="link" @click=${() => this.panel.downloadSettings()}>${words.exportRules}</button>` : ''}
        </div>
        <p class="hint">${session.namesRecords ? words.rulesHint : words.rulesOfSources}</p>
        ${gone ? html`<p class="notice warning">${words.goneRecords(gone)}</p>` : ''}
        <ul class="rows search-rules">
          ${entries.map((entry) => this.renderEntry(entry))}
        </ul>
      </section>
      ${this.editor.render()}
    `;
  }

  /** The newest first. */
  private entries(): Entry[] {
    const { session } = this.panel;
    const { rules = [], pins = {} } = session.settings;
    const exact = Object.entries(pins).map(([when, pin]): Entry => {
      const others = Object.entries(pins).filter(([query]) => query !== when);
      const replace = (rule?: SearchRule): void =>
        session.change({ pins: rule ? { ...pins, [when]: rule.pin! } : Object.fromEntries(others) });
      return { rule: { when, pin }, isExact: true, replace };
    });
    const own = rules.map((rule, at): Entry => ({
      rule,
      replace: (other) => session.change({ rules: other ? rules.with(at, other) : rules.toSpliced(at, 1) }),
    }));
    return [...exact, ...own].reverse();
  }

  private isGone(id: string): boolean {
    return !this.names.pending && !this.names.error && this.names.value?.has(id) === false;
  }

  private renderEntry({ rule, isExact, replace }: Entry): TemplateResult {
    const { panel } = this;
    const { words } = panel;
    const { when = '', pin = [], hide = [], goTo, label, filters = {} } = rule;
    const name = when ? (isExact ? words.exactQuery : words.withWords)(when) : words.everySearch;
    const change = (changes?: SearchRule): void => {
      const changed = changes && tidyRule({ ...rule, ...changes });
      replace(changed && doesSomething(changed) ? changed : undefined);
      void panel.focus('#rules');
    };
    const part = (
      kind: keyof typeof words.ruleParts,
      text: string,
      without: SearchRule,
      isGone = false,
    ): TemplateResult =>
      html`<li>
        <small>${words.ruleParts[kind]}</small>
        <span><bdi>${text}</bdi> ${isGone ? html`<span class="badge bad">${words.gone}</span>` : ''}</span>
        ${iconButton('remove', words.remove(`${text}: ${name}`), () => change(without))}
      </li>`;
    const records = (kind: 'pin' | 'hide', ids: typeof pin): TemplateResult[] =>
      ids.map((id) =>
        part(kind, this.names.value?.get(`${id}`) ?? `${id}`, { [kind]: except(ids, [id]) }, this.isGone(`${id}`)),
      );
    const filterParts = Object.entries(filters).map(([field, filter], at, all) =>
      part('filters', `${fieldLabel(field)}: ${describeFilter(filter)}`, {
        filters: Object.fromEntries(all.toSpliced(at, 1)),
      }),
    );
    const test = (): void => {
      panel.query = when;
      panel.redraw();
    };
    const edit = (): void => {
      this.editor.edit(rule);
      void panel.focus('#rule-when');
    };
    return html`
      <li>
        <button class="wish" ?disabled=${!when} @click=${test}><bdi>${name}</bdi></button>
        ${isExact ? '' : iconButton('edit', words.edit(name), edit)}
        ${iconButton('remove', words.remove(name), () => change())}
        <ul class="parts">
          ${goTo ? part('goTo', label ? `${label} (${goTo})` : goTo, { goTo: '', label: '' }) : ''}
          ${records('pin', pin)} ${records('hide', hide)} ${filterParts}
        </ul>
      </li>
    `;
  }
}
