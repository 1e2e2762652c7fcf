import { html, type TemplateResult } from 'lit';
import { addStyles } from '../../add-styles.js';
import { wordingOf } from '../../view-helpers.js';
import type { Panel } from '../panel.js';
import { Checklist } from './checklist.js';
import { Insights } from './insights.js';
import { english } from './messages.js';
import { styles } from './styles.js';
import { SuggestionList } from './suggestion-list.js';
import { WhyNot } from './why-not.js';

/** The panel's last two tabs. */
export class Assistant {
  private readonly checklist: Checklist;
  private readonly whyNot: WhyNot;
  private readonly suggestions: SuggestionList;
  private readonly insights: Insights;

  constructor(private readonly panel: Panel) {
    this.checklist = new Checklist(panel);
    this.whyNot = new WhyNot(panel);
    this.suggestions = new SuggestionList(panel);
    this.insights = new Insights(panel);
    addStyles(panel.session.host, styles);
  }

  render(tab: 'assistant' | 'insights'): TemplateResult {
    const { session } = this.panel;
    const words = wordingOf(session.search, 'assistant', english);
    if (tab === 'insights') return this.insights.render(words);
    return html`
      ${this.whyNot.render(words)} ${this.checklist.render(words)}
      ${session.matchesLetters ? '' : this.suggestions.render(this.insights.summary.rewordings, words)}
    `;
  }
}
