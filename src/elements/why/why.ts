import type { PropertyDeclarations } from 'lit';
import type { Hit } from '../../engine/types.js';
import type { WhyMessages } from '../../languages/why/en.js';
import { AddonElement } from '../addon-element.js';

/**
 * Says why a result is there and why it stands where it does. `<fuzzy-results>` opens one from each result's button.
 * Placed on the page by itself, it follows the result that has focus.
 *
 * @tag fuzzy-why
 *
 * @attr {string} index - The name of the search. Elements with the same name work together.
 * @attr {string} lang - The language of the sentences, own or inherited: `ar`, `de`, `en`, `es`, `fr`, `ja` or `pt`.
 *
 * @csspart card - Everything that is shown.
 * @csspart heading - The question, and the result's title.
 * @csspart sentences - The list of plain sentences.
 * @csspart bars - The bars, one for each part of the score.
 * @csspart order - The sentence on why it stands above the next result.
 * @csspart details - The figures behind the bars.
 * @csspart error - An error message.
 *
 * @cssprop --fuzzy-accent - The bars.
 * @cssprop --fuzzy-border - The colour of borders.
 * @cssprop --fuzzy-muted - Labels.
 * @cssprop [--fuzzy-radius=0.75em] - How round corners are.
 */
export class FuzzyWhy extends AddonElement {
  static override properties: PropertyDeclarations = { hit: { attribute: false }, language: { attribute: 'lang' } };

  /** The hit to explain. Without one, the element follows the result that has focus. */
  declare hit?: Hit;
  /** Replaces any of the wording. It may be set on any element of the search. As an attribute, JSON. */
  declare messages?: { explanation?: Partial<WhyMessages> };

  protected readonly addon = 'why';
}
