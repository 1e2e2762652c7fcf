import type { FuzzySearch } from './search.js';

/** A list that has not grown long enough by then never will. */
const PATIENCE_MS = 10_000;

const isReturn = (): boolean =>
  /reload|back/.test((performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming)?.type);

/** After a reload or Back, results come too late for the browser to scroll to where the visitor was. This does it. */
export function returnToPlace(host: FuzzySearch): void {
  const key = (): string => `fuzzy-mini-sdk.place.1:${location.href}`;
  const deadline = performance.now() + PATIENCE_MS;
  let top = 0;
  try {
    if (isReturn()) top = Number(sessionStorage.getItem(key()));
    // A box that comes later has no part in the browser's return.
    sessionStorage.removeItem(key());
  } catch {
    // Storage may be forbidden.
  }

  function scrollOnceLongEnough(): void {
    if (!top || performance.now() > deadline) return;
    if (document.documentElement.scrollHeight - innerHeight >= top - 1) scrollTo({ top, behavior: 'instant' });
    else requestAnimationFrame(scrollOnceLongEnough);
  }

  scrollOnceLongEnough();
  // A visitor who has moved on is left alone.
  for (const name of ['wheel', 'pointerdown', 'keydown'] as const) host.listen(name, () => (top = 0));
  host.listen('pagehide', () => {
    try {
      if (scrollY) sessionStorage.setItem(key(), `${scrollY}`);
      else sessionStorage.removeItem(key());
    } catch {
      // Or full.
    }
  });
}
