import { css, type ReactiveController } from 'lit';
import { english } from '../languages/en.js';
import { addStyles } from './add-styles.js';
import { wordsFor } from './display-wording.js';
import { create, set } from './dom.js';
import type { VisitorController, VisitorElement } from './visitor-element.js';

/** A request that has gone unanswered this long shows as busy. Sooner, the sign would flicker at each keystroke. */
const BUSY_MS = 400;
/** The faults that the maker's own tags, or the query, are the cause of. */
const NOT_AN_OUTAGE = /^(bad-setting|unknown-field|query)/;

const styles = css`
  [aria-busy] [part='list'] {
    opacity: 0.5;
  }
  .error .action {
    margin-inline-start: 0.75em;
    text-decoration: underline;
  }
`;

/** Shows that an answer is overdue. It counts from the first unanswered keystroke, so that typing on does not put it off. */
export function busySign(host: VisitorElement): ReactiveController {
  let asked: unknown;
  let answer: unknown;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isBusy = false;
  addStyles(host, styles);
  return {
    hostUpdated() {
      const { request, result, queryError, summary } = host.search;
      if (answer !== (answer = result ?? queryError) || !summary) {
        clearTimeout(timer);
        timer = undefined;
        isBusy = false;
      } else if (request !== asked) {
        timer ??= setTimeout(() => {
          isBusy = true;
          host.requestUpdate();
        }, BUSY_MS);
      }
      asked = request;
      const sign = host.renderRoot.querySelector<HTMLElement>('[part=progress],[part=panel]')!;
      if (sign.part.contains('panel')) set(sign, { 'aria-busy': isBusy && 'true' });
      else if (isBusy) sign.hidden = false;
    },
  };
}

/** A visitor can do nothing about a server but ask it again, so that is all that they are offered. */
export function outage(host: VisitorElement): VisitorController {
  function click(): void {
    const { search } = host;
    search.input?.focus();
    if (search.loadError) search.load();
    else search.refine(search.request);
  }
  const text = create('span');
  const retry = create('button', { class: 'action', part: 'retry', click });
  const line = create('p', { class: 'error', part: 'error', role: 'alert', dir: 'auto' }, text, retry);
  let logged: unknown;
  return {
    drawError() {
      const { queryError, loadError, options } = host.search;
      const failure = queryError ?? loadError;
      if (!failure || !options?.endpoint || NOT_AN_OUTAGE.test(failure.code)) return;
      if (logged !== (logged = failure)) console.error(failure.message);
      const words = wordsFor(host);
      const { error } = host.wording;
      set(text, {}, error === english.error ? words.failed : error(failure.message, failure.code));
      set(retry, {}, words.retry);
      return line;
    },
  };
}
