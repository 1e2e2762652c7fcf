import { isComposing, isFromTextField } from '../keys.js';

/** A place that the arrow keys stop at: a row, and what takes the focus in it. */
export interface Stop {
  readonly element: HTMLElement;
  readonly control: HTMLElement;
}

export function hasFocus(element?: Element | null): boolean {
  return !!element?.contains((element.getRootNode() as Document).activeElement);
}

/** Moves real focus through the rows, and back to the input. */
export function moveFocus(event: KeyboardEvent, rows: Stop[], input?: HTMLElement): void {
  const { key } = event;
  const command = event.metaKey || (event.ctrlKey && !event.altKey);
  if (command || event.defaultPrevented || isFromTextField(event)) return;
  const path = event.composedPath();

  // The browser makes the edit in whatever has focus once keydown is over. Space still presses a button.
  const edits = /^(.|Backspace|Delete|Dead|Process)$/u.test(key);
  if (edits && !(key === ' ' && (path[0] as Element).matches('button,summary'))) return input?.focus();

  const found = rows.findIndex((row) => path.includes(row.element));
  const at = found < 0 ? rows.length : found;
  const last = rows.length - 1;
  const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: last, Escape: -1 }[key];
  if (to == null || event.altKey || isComposing(event)) return;
  event.preventDefault();
  (to < 0 ? input : rows[to]?.control)?.focus();
}
