/** Whether a key belongs to an input method. Safari ends the composition before the Enter that confirms it. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Whether an event began in something that takes text. */
export function isFromTextField(event: Event): boolean {
  const origin = event.composedPath()[0] as HTMLElement;
  return origin.isContentEditable || /^(input|textarea|select)$/.test(origin.localName);
}
