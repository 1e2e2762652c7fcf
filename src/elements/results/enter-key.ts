import type { ReactiveController } from 'lit';
import { isComposing } from '../keys.js';
import type { FuzzySearch } from '../search/search.js';
import { seeAllUrl } from './offers.js';
import { isFloating } from './popup.js';
import type { FuzzyResults } from './results.js';
import type { Surroundings } from './surroundings.js';

/** A form or a results page is held back no longer than this for an answer that may offer a page instead. */
const PATIENCE_MS = 1000;

/**
 * Enter in the box takes the first of these: a rule's page, the form, the results page, the first result. That is
 * opened in a popup or a dialog, and only focused on a page.
 */
export function enterKey(host: FuzzyResults, surroundings: Surroundings): ReactiveController {
  /** The query whose answer Enter is waiting for. A quick typist presses it before that has come. */
  let awaited: string | undefined;
  let timer: ReturnType<typeof setTimeout>;

  function leave(box: FuzzySearch): boolean {
    const url = seeAllUrl(host);
    if (box.form) box.form.requestSubmit();
    else if (surroundings.seeAll) surroundings.seeAll.control.click();
    else if (url) open(url, host.linkTarget || '_self');
    return !!(box.form || url);
  }

  function act(box: FuzzySearch): void {
    const first = surroundings.rows[0]?.control;
    if (!box.valueField) {
      if (surroundings.goTo) return surroundings.goTo.control.click();
      surroundings.suggestions.keepQuery();
      if (leave(box)) return;
      if (!isFloating(host)) return first?.focus();
    }
    // An answer in an FAQ has opened by itself.
    if (!first?.matches('details[open] > *')) first?.click();
  }

  function actIfAnswered(): void {
    const { request, result, input } = host.search;
    if (awaited !== request.query) awaited = undefined;
    if (awaited === undefined || result?.query !== awaited) return;
    awaited = undefined;
    // A record that has only some of the words may be quite another, so the visitor must choose it.
    const box = input as FuzzySearch;
    if (box.valueField && result.partial) return void box.internals.reportValidity();
    // Once it has been drawn.
    void host.updateComplete.then(() => act(box));
  }

  function takeKey(event: KeyboardEvent): void {
    const { request, input, allSettings } = host.search;
    const box = input as FuzzySearch | undefined;
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return;
    if (!box || !event.composedPath().includes(box) || box.isPicked || !request.query.trim()) return;
    const mayOfferPage = surroundings.groups || allSettings.rules?.some(({ goTo }) => goTo);
    if (box.form && !box.valueField && !mayOfferPage) return surroundings.suggestions.keepQuery();
    event.preventDefault();
    awaited = request.query;
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (awaited === request.query && !box.valueField && leave(box)) awaited = undefined;
    }, PATIENCE_MS);
    actIfAnswered();
  }

  return {
    hostConnected: () => host.listen('keydown', takeKey, true),
    hostUpdated: actIfAnswered,
  };
}
