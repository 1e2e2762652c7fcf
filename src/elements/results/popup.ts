import type { ReactiveController } from 'lit';
import { addStyles } from '../add-styles.js';
import type { FuzzySearch } from '../search/search.js';
import { isComposing } from '../keys.js';
import { float, floatStyles } from './float.js';
import { hasFocus } from './keyboard.js';
import type { FuzzyResults } from './results.js';

export const isFloating = (list: FuzzyResults): boolean => !!(list.popup || list.closest('fuzzy-dialog'));

const isOffer = (node: EventTarget): boolean => node instanceof Element && node.matches('.offer');

/** Makes the results a dropdown that is open while it or the input has focus. */
export function popup(host: FuzzyResults): ReactiveController {
  /** The visitor closed it; it opens again when they return to the input. */
  let dismissed = false;
  let frame = 0;

  /** Runs at each frame while it is open: no event tells of every way in which the input moves or loses focus. */
  function place(): void {
    cancelAnimationFrame(frame);
    const { panel } = host;
    if (!host.isConnected) return;
    panel.popover = host.popup ? 'manual' : null;
    if (!host.popup) return panel.removeAttribute('style');
    const { input } = host.search;
    if (input && !dismissed && !panel.hidden && (hasFocus(input) || hasFocus(host))) {
      matchColour(panel, input);
      float(panel, (input as FuzzySearch).field ?? input);
      frame = requestAnimationFrame(place);
    } else panel.togglePopover(false);
  }

  /** A box may have a colour of its own, as on a dark header. Its dropdown follows, unless it has one too. */
  function matchColour(panel: HTMLElement, input: HTMLElement): void {
    const { color } = getComputedStyle(host);
    const inherits = host.parentElement && getComputedStyle(host.parentElement).color === color;
    const boxColour = host.search.members.has(input as never) ? getComputedStyle(input).color : color;
    panel.style.color = inherits && boxColour !== color ? boxColour : '';
  }

  function takeInputEvent(event: Event): void {
    if (!event.composedPath().includes(host.search.input!)) return;
    if (event instanceof KeyboardEvent && (isComposing(event) || !/^(Escape|ArrowDown|Enter)$/.test(event.key))) return;
    dismissed = (event as KeyboardEvent).key === 'Escape';
    // It only shuts a picker's list. The box would otherwise clear the choice too.
    if (dismissed && (host.search.input as FuzzySearch).isPicked && host.panel.matches(':popover-open'))
      event.preventDefault();
    place();
  }

  function dismiss(): void {
    if (!host.popup) return;
    if (hasFocus(host)) host.search.input?.focus();
    dismissed = true;
    place();
  }

  addStyles(host, floatStyles);
  host.addEventListener('fuzzy-select', dismiss);
  // A rule's page may be a part of this one.
  host.addEventListener('click', (event) => event.composedPath().some(isOffer) && dismiss());
  // Safari gives a clicked link no focus, which would close the dropdown before the click lands.
  host.addEventListener('mousedown', (event) => host.popup && event.preventDefault());
  return {
    hostConnected() {
      // Capturing, so that it is open by the time that Down moves focus into it.
      for (const name of ['focusin', 'click', 'input', 'keydown'] as const) host.listen(name, takeInputEvent, true);
    },
    hostUpdated: place,
  };
}
