import type { ReactiveController } from 'lit';
import type { FuzzySearch } from '../search/search.js';
import { isComposing } from '../keys.js';
import type { FuzzyResults } from './results.js';

/** In a popup or a dialog, Enter in the box opens the first result, unless there is a form for it to submit. */
export function enterOpens(host: FuzzyResults): ReactiveController {
  /** The query whose answer Enter is waiting for. A quick typist presses it before that has come. */
  let awaited: string | undefined;

  function openIfAnswered(): void {
    const { request, result } = host.search;
    if (awaited !== request.query) awaited = undefined;
    if (awaited === undefined || result?.query !== awaited) return;
    awaited = undefined;
    // A record that has only some of the words may be quite another, so the visitor must choose it.
    const box = host.search.input as FuzzySearch;
    if (box?.valueField && result.partial) return void box.internals.reportValidity();
    // Once it has been drawn. An answer in an FAQ has opened by itself.
    void host.updateComplete.then(
      () => host.rows[0]?.control.matches('details[open] > *') || host.rows[0]?.control.click(),
    );
  }

  function takeKey(event: KeyboardEvent): void {
    const { request, input } = host.search;
    const box = input as FuzzySearch | undefined;
    if (event.key !== 'Enter' || isComposing(event) || !box || !event.composedPath().includes(box)) return;
    const applies = box.valueField ? !box.isPicked : (host.popup || host.closest('fuzzy-dialog')) && !box.form;
    if (!applies || !request.query.trim()) return;
    event.preventDefault();
    awaited = request.query;
    openIfAnswered();
  }

  return {
    hostConnected: () => host.listen('keydown', takeKey, true),
    hostUpdated: openIfAnswered,
  };
}
