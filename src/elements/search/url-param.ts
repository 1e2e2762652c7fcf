import type { ReactiveController } from 'lit';
import { send } from '../../hub/events.js';
import { returnToPlace } from './return-to-place.js';
import type { FuzzySearch } from './search.js';
import { addressWith, ownParameters, toParameters, toRefinement } from './url-state.js';

/** Keeps the request in the parameters that `url-param` names, so that a reload, Back and shared links restore it. */
export function urlParam(host: FuzzySearch): ReactiveController {
  /** The request that the URL stands for. None until it has been read. */
  let written: string | undefined;
  /** Parameters that wait for the records' fields to be known. */
  let waiting: [string, string][] | undefined;
  const current = (param: string): string => JSON.stringify(toParameters(host.search.request, param));

  function read(param: string, fallback: string): void {
    const pairs = ownParameters(param);
    const query = pairs.find(([name]) => name === param)?.[1] ?? fallback;
    // What a visitor has begun to type by now wins over the URL.
    const isTyping = written === undefined && host.matches(':focus-within') && host.value;
    const hasRefinement = pairs.some(([name]) => name !== param);
    if (!isTyping && query !== host.search.request.query)
      send(host, 'fuzzy-query', { index: host.search.index, query });
    if (hasRefinement || written !== undefined) waiting = pairs;
    // Nor are choices in it that the visitor made before this add-on came.
    const { filters, sort } = host.search.request;
    written = isTyping || (written === undefined && (filters || sort)) ? '' : current(param);
  }

  function write(param: string): void {
    const { index, summary } = host.search;
    if (waiting && !summary) return;
    if (waiting) send(host, 'fuzzy-refine', { index, ...toRefinement(waiting, param, summary!) });
    waiting = undefined;
    if (current(param) === written) return;
    written = current(param);
    try {
      history.replaceState(history.state, '', addressWith(toParameters(host.search.request, param), param));
    } catch {
      // A sandboxed frame has no URL of its own to write to.
    }
  }

  return {
    hostConnected() {
      returnToPlace(host);
      host.listen('popstate', () => {
        // Following a link to a part of the page is such an event too.
        if (!host.urlParam || JSON.stringify(ownParameters(host.urlParam)) === written) return;
        read(host.urlParam, '');
        write(host.urlParam);
      });
    },
    hostUpdated() {
      if (!host.urlParam) return;
      if (written === undefined) read(host.urlParam, host.value);
      write(host.urlParam);
    },
  };
}
