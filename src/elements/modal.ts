import { css } from 'lit';

/** Opens a dialog over the page, in the page's own text colour and not that of a header around it. */
export function openModal(dialog: HTMLDialogElement): void {
  if (dialog.open) return;
  dialog.style.color = '';
  const [own, page] = [dialog, document.body].map((element) => getComputedStyle(element));
  // A background that the maker chose here was chosen for the text colour here.
  const [ownSurface, pageSurface] = [own, page].map((style) => style.getPropertyValue('--fuzzy-surface'));
  if (own.color !== page.color && ownSurface === pageSurface) dialog.style.color = page.color;
  dialog.showModal();
  holdPageStill(dialog);
}

/** An animation leaves the page's own styles as they are. */
function holdPageStill(dialog: HTMLDialogElement): void {
  const { documentElement: root, body } = document;
  const forever = { fill: 'forwards' } as const;
  const gutter = innerWidth > root.clientWidth ? root.animate({ scrollbarGutter: 'stable' }, forever) : undefined;
  const lock = (getComputedStyle(root).overflow === 'visible' ? body : root).animate({ overflow: 'hidden' }, forever);
  // A dialog that is taken off the page sends no `close`.
  const observer = new ResizeObserver(() => {
    if (dialog.matches(':modal')) return;
    observer.disconnect();
    lock.cancel();
    gutter?.cancel();
  });
  observer.observe(dialog);
}

/** For `pointerdown`. A click would also come from selecting text and letting go outside. */
export function closeFromBackdrop(event: PointerEvent): void {
  const dialog = event.currentTarget as HTMLDialogElement;
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  const { clientX: x, clientY: y } = event;
  if (event.target !== dialog || (x >= left && x <= right && y >= top && y <= bottom)) return;
  // Closing at once would let the click land on the page behind.
  dialog.addEventListener('click', (click) => click.target === dialog && dialog.close(), { once: true });
}

export const modalStyles = css`
  dialog {
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.4);
    background: var(--_surface);
    box-shadow: 0 1.5em 4em #0004;
    color: inherit;
    font-weight: normal;
    text-align: start;
    text-transform: none;
    white-space: normal;
    overscroll-behavior: contain;
  }
  dialog::backdrop {
    background: #0b0d1270;
    backdrop-filter: blur(2px);
  }
  @media (prefers-reduced-motion: no-preference) {
    dialog[open] {
      animation: arrive 0.16s ease-out;
    }
  }
  @keyframes arrive {
    from {
      translate: 0 0.75em;
      opacity: 0;
    }
  }
`;
