import type { ReactiveController } from 'lit';
import type { FuzzySearch } from './search.js';

/** Keeps the query in the URL parameter that `url-param` names, so that Back and shared links restore it. */
export function urlParam(host: FuzzySearch): ReactiveController {
  const inUrl = (): string | null => (host.urlParam ? new URLSearchParams(location.search).get(host.urlParam) : null);
  /** What the URL holds. None until it has been read. */
  let written: string | undefined;

  return {
    hostConnected: () =>
      host.listen('popstate', () => {
        if (host.urlParam) host.value = written = inUrl() ?? '';
      }),
    hostUpdated() {
      if (!host.urlParam) return;
      if (written === undefined) {
        // What a visitor has begun to type by now wins over the URL.
        if (!host.matches(':focus-within') || !host.value) host.value = inUrl() ?? host.value;
        written = host.value === host.getAttribute('value') ? host.value : (inUrl() ?? '');
      }
      if (host.value === written) return;
      written = host.value;
      const url = new URL(location.href);
      if (written) url.searchParams.set(host.urlParam, written);
      else url.searchParams.delete(host.urlParam);
      try {
        history.replaceState(history.state, '', url);
      } catch {
        // A sandboxed frame has no URL of its own to write to.
      }
    },
  };
}
