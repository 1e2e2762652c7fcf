import { basic } from '../languages/en.js';
import { create, fill, set } from './dom.js';
import type { VisitorElement } from './visitor-element.js';

/** Failures that asking again cannot mend: their cause is the query, or the tags of a page that is still being made. */
const NO_OUTAGE = /^(bad-(setting|selector)|no-match|unknown|query|needs)/;

/** Tells of what the search carries on without or, where it cannot carry on, offers to try again. */
export class ErrorLine {
  readonly #text = create('span');
  readonly #retry = create('button', { class: 'action', part: 'retry', click: () => this.#tryAgain() });
  readonly #line = create('p', { class: 'error', part: 'error', role: 'alert', dir: 'auto' });
  readonly #host: VisitorElement;

  constructor(host: VisitorElement) {
    this.#host = host;
  }

  draw(): HTMLElement | undefined {
    const { wording, search } = this.#host;
    const failure = search.queryError ?? search.loadError;
    const faults = failure ? [failure] : search.faults;
    // Only its maker opens a page from the disk.
    const isOutage = failure && !NO_OUTAGE.test(failure.code) && location.protocol !== 'file:';
    const causes = faults.map(({ message, code }) => wording.error(message, code)).join(' ');
    fill(this.#line, [
      set(this.#text, {}, isOutage && wording.error === basic.error ? wording.failed : causes),
      isOutage && set(this.#retry, {}, wording.retry),
    ]);
    return faults[0] && this.#line;
  }

  #tryAgain(): void {
    const { search } = this.#host;
    search.input?.focus();
    if (search.loadError) search.load();
    else search.refine(search.request);
  }
}
