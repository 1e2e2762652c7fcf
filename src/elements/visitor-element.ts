import type { PropertyDeclarations, ReactiveController } from 'lit';
import type { DisplayMessages } from '../languages/display/en.js';
import { english, type Messages } from '../languages/en.js';
import type { WhyMessages } from '../languages/why/en.js';
import { Announcer } from './announcer.js';
import { create, set } from './dom.js';
import { languageOf } from './languages.js';
import { SearchMember } from './search-member.js';
import type { AssistantMessages } from './tuning-panel/assistant/messages.js';
import type { PanelMessages } from './tuning-panel/messages.js';

/** Wording to replace. `<fuzzy-why>` and the panel have tables of their own. */
export type MessageChanges = { [Name in keyof Messages]?: Messages[Name] | string } & Partial<DisplayMessages> & {
    explanation?: Partial<WhyMessages>;
    panel?: Partial<PanelMessages>;
    assistant?: Partial<AssistantMessages>;
  };

/** @internal An element's last controller may show an error in place of the built-in line. */
export interface VisitorController extends ReactiveController {
  drawError?(): HTMLElement | undefined;
}

/** What the two elements that visitors use have in common: their wording and errors. */
export class VisitorElement extends SearchMember {
  static override properties: PropertyDeclarations = {
    messages: { type: Object },
    wordingLanguage: { attribute: 'lang' },
  };

  /** Replaces any of the wording, for every element of this search. As an attribute, JSON. */
  declare messages?: MessageChanges;

  /** The language of the wording, own or inherited: `ar`, `de`, `en`, `es`, `fr`, `ja` or `pt`. */
  declare protected wordingLanguage?: string;

  /** @internal */
  wording: Messages = english;

  protected readonly announcer = new Announcer(this);
  #connection?: AbortController;
  readonly #error = create('p', { class: 'error', part: 'error', role: 'alert', dir: 'auto' });

  override connectedCallback(): void {
    this.#connection = new AbortController();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  protected override willUpdate(): void {
    super.willUpdate();
    const members = [...this.search.members, this] as VisitorElement[];
    const wording = Object.assign({}, english, languageOf(this)?.messages, ...members.map((member) => member.messages));
    for (const [name, original] of Object.entries(english)) {
      const text = wording[name];
      // JSON holds no functions, so text with a `{placeholder}` may stand for one.
      if (typeof text === 'string' && typeof original === 'function')
        wording[name] = (value: string) => text.replace(/{\w*}/g, () => value);
    }
    this.wording = wording;
    // For the signs of a slow or failing server. The search works without them.
    if (this.search.options?.endpoint) this.extend('display', () => {});
  }

  /** @internal Listens to the whole page until this element leaves it. */
  listen<Name extends keyof WindowEventMap>(name: Name, act: (event: WindowEventMap[Name]) => void): void {
    addEventListener(name, act, { signal: this.#connection?.signal });
  }

  protected drawError(): HTMLElement | undefined {
    const { wording, search } = this;
    const failure = search.queryError ?? search.loadError;
    const faults = failure ? [failure] : search.faults;
    const text = faults.map(({ message, code }) => wording.error(message, code)).join(' ');
    return (this.controllers?.at(-1) as VisitorController)?.drawError?.() ?? (faults[0] && set(this.#error, {}, text));
  }
}

/** Whether a key belongs to an input method. Safari ends the composition before the Enter that confirms it. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Whether an event began in something that takes text. */
export function isFromTextField(event: Event): boolean {
  const origin = event.composedPath()[0] as HTMLElement;
  return origin.isContentEditable || /^(input|textarea|select)$/.test(origin.localName);
}
