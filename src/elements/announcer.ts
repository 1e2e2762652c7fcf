import type { ReactiveController } from 'lit';
import { create } from './dom.js';
import type { VisitorElement } from './visitor-element.js';

const TYPING_PAUSE_MS = 600;

/** Tells screen readers what was found, once typing pauses. */
export class Announcer implements ReactiveController {
  /** Two take turns, so that a count that has not changed is still spoken. With a role, they would be read when empty. */
  readonly regions = [0, 1].map(() => create('div', { class: 'unseen', 'aria-live': 'polite' }));
  #turn = 0;
  #request?: unknown;
  #result?: unknown;
  #timer?: ReturnType<typeof setTimeout>;
  readonly #host: VisitorElement;

  constructor(host: VisitorElement) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdated(): void {
    const { search } = this.#host;
    const { request, result } = search;
    if (request === this.#request && result === this.#result) return;
    this.#request = request;
    this.#result = result;
    clearTimeout(this.#timer);
    // The box in use speaks. For the page's own input, the list does.
    const speaker = search.members.has(search.input as never) ? search.input : search.find('fuzzy-results');
    if (!request.query.trim() && !request.filters) this.#say('');
    else if (result?.query === request.query && speaker === this.#host) {
      this.#timer = setTimeout(() => {
        const { count, none, didYouMean } = this.#host.wording;
        const { total, query, correction, goTo } = result;
        this.#say(
          (total || !query ? count(total) : goTo ? (goTo.label ?? goTo.url) : none(query)) +
            (correction ? `. ${didYouMean(correction)}` : ''),
        );
      }, TYPING_PAUSE_MS);
    }
  }

  #say(text: string): void {
    this.regions[this.#turn].textContent = '';
    this.regions[(this.#turn = 1 - this.#turn)].textContent = text;
  }
}
