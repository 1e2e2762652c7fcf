/** Gives an open dialog a step in the history, so that Back closes it and stays on the page. */
export function backCloses(dialog: HTMLDialogElement): void {
  const mark = Math.random();
  try {
    // A router keeps its own notes in the state.
    history.pushState({ ...history.state, fuzzySheet: mark }, '');
  } catch {
    // A sandboxed frame has no history of its own.
    return;
  }
  const isOnTop = (): boolean => history.state?.fuzzySheet === mark;
  const close = (): unknown => isOnTop() || dialog.close();
  addEventListener('popstate', close);
  dialog.addEventListener('close', () => {
    removeEventListener('popstate', close);
    if (isOnTop()) history.back();
  });
}
