import { ReactiveElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import { edition } from '../edition.js';
import type { Search } from '../hub/search.js';
import type { DisplayMessages } from '../languages/display/en.js';
import { basic, type Messages } from '../languages/en.js';
import type { WhyMessages } from '../languages/why/en.js';
import { Announcer } from './announcer.js';
import { ErrorLine } from './error-line.js';
import { Membership } from './membership.js';
import type { AssistantMessages } from './tuning-panel/assistant/messages.js';
import type { PanelMessages } from './tuning-panel/messages.js';

/** Wording to replace. `<fuzzy-why>` and the panel have tables of their own. */
export type MessageChanges = { [Name in keyof Messages]?: Messages[Name] | string } & Partial<DisplayMessages> & {
    explanation?: Partial<WhyMessages>;
    panel?: Partial<PanelMessages>;
    assistant?: Partial<AssistantMessages>;
  };

/** What the box and the list have in common. */
export abstract class VisitorElement extends ReactiveElement {
  static override properties: PropertyDeclarations = {
    index: {},
    messages: { type: Object },
    wordingLanguage: { attribute: 'lang' },
  };

  /** The name of the search. Elements with the same name work together. */
  declare index?: string;

  /** Replaces any of the wording, for every element of this search. As an attribute, JSON. */
  declare messages?: MessageChanges;

  /** The language of the wording, own or inherited: `ar`, `de`, `en`, `es`, `fr`, `ja` or `pt`. */
  declare protected wordingLanguage?: string;

  /** @internal */
  wording = basic as Messages;

  /** @internal */
  protected readonly membership: Membership = new Membership(this);
  /** @internal */
  protected readonly announcer: Announcer = new Announcer(this);
  /** @internal */
  protected readonly errorLine: ErrorLine = new ErrorLine(this);
  #connection?: AbortController;

  /** @internal */
  get search(): Search {
    return this.membership.search;
  }

  override connectedCallback(): void {
    this.#connection = new AbortController();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  /** @internal Listens to the whole page until this element leaves it. */
  listen<Name extends keyof WindowEventMap>(
    name: Name,
    act: (event: WindowEventMap[Name]) => void,
    capture?: boolean,
  ): void {
    addEventListener(name, act, { signal: this.#connection?.signal, capture });
  }

  /** The content of the shadow root. */
  protected abstract render(): unknown;

  protected override update(changed: PropertyValues): void {
    this.wording = this.#findWording();
    super.update(changed);
    edition.commit(this.render(), this.renderRoot, this);
  }

  #findWording(): Messages {
    const given = [...this.search.members, this].map((member) => (member as VisitorElement).messages);
    const own = edition.wordingFor?.(this) ?? basic;
    const wording = Object.assign({}, own, ...given);
    for (const [name, original] of Object.entries(own)) {
      const text = wording[name];
      // JSON holds no functions, so text with a `{placeholder}` may stand for one.
      if (typeof text === 'string' && typeof original === 'function')
        wording[name] = (value: string) => text.replace(/{\w*}/g, () => value);
    }
    return wording;
  }
}
