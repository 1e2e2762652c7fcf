import { css, html, render } from 'lit';
import { addStyles } from '../add-styles.js';
import { create } from '../dom.js';
import { define } from '../define.js';
import { FuzzyWhy } from '../why/why.js';
import { float, floatStyles } from './float.js';
import { hasFocus } from './keyboard.js';
import type { FuzzyResults } from './results.js';
import type { StandardRow } from './standard-row.js';

const styles = css`
  .card[popover] {
    width: 26em;
    padding: 1em;
    outline: 0;
  }
  .card .close {
    position: relative;
    float: inline-end;
    margin: -0.35em;
  }
  .why[aria-expanded='true'] {
    background: var(--_tint);
    color: var(--_accent);
  }
`;

let open: { row: StandardRow; close(): void } | undefined;

/** Opens a row's explanation beside its Why button, or closes it. It lasts until focus leaves the two. */
export function toggleExplanation(host: FuzzyResults, row: StandardRow): void {
  const wasOpen = open?.row === row;
  open?.close();
  const button = row.why;
  button.focus();
  if (wasOpen || !button.isConnected) return;

  define(FuzzyWhy);
  addStyles(host, floatStyles, styles);
  const card = Object.assign(document.createElement('div'), {
    className: 'card',
    popover: 'manual',
    role: 'dialog',
    tabIndex: -1,
    ariaLabel: button.ariaLabel,
  });
  card.part.add('explanation');
  // Within this role, a screen reader leaves the arrow keys to us.
  const frame = create('div', { role: 'application', 'aria-label': host.wording.why }, card);

  let nextFrame = 0;
  const close = (): void => {
    cancelAnimationFrame(nextFrame);
    row.element.removeEventListener('keydown', takeKey);
    frame.remove();
    row.explanation = undefined;
    button.ariaExpanded = 'false';
    open = undefined;
  };
  const leave = (): void => toggleExplanation(host, row);
  const takeKey = (event: KeyboardEvent): void => {
    if (hasFocus(card)) {
      // Arrows move through the explanation rather than the results.
      event.stopPropagation();
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) card.querySelector('fuzzy-why')!.readOn(step);
    }
    if (event.key !== 'Escape') return;
    event.preventDefault();
    leave();
  };
  const draw = (): void => {
    render(
      html`<button class="close" aria-label=${host.wording.close} @click=${leave}></button>
        <fuzzy-why .index=${host.search.index} .hit=${row.hit}></fuzzy-why>`,
      card,
    );
    float(card, button);
    nextFrame = requestAnimationFrame(() => (hasFocus(card) || hasFocus(button) ? draw() : close()));
  };

  open = { row, close };
  button.ariaExpanded = 'true';
  button.after((row.explanation = frame));
  row.element.addEventListener('keydown', takeKey);
  draw();
  card.focus();
}
