import { readFile, readPasted, type Brought } from './brought.js';
import { byId } from './dom.js';
import { isLink } from './links.js';

type Take = (reading: Promise<Brought>) => void;

/** Hands on the file that the maker has just chosen in a file field. */
export function takeChosen(picker: HTMLInputElement, take: Take): void {
  if (picker.files?.[0]) take(readFile(picker.files[0]));
  // Or choosing the same file again, once edited, would go unnoticed.
  picker.value = '';
}

function watchDrops(take: Take): void {
  const markDragging = (isDragging: boolean): boolean => document.body.classList.toggle('dragging', isDragging);
  document.addEventListener('dragover', (event) => {
    if (markDragging(!!event.dataTransfer?.types.includes('Files'))) event.preventDefault();
  });
  document.addEventListener('dragleave', () => markDragging(false));
  document.addEventListener('drop', (event) => {
    markDragging(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    take(readFile(file));
  });
}

/** Hands on whatever the maker chooses, drops anywhere on the page, or pastes. */
export function watchIntake(take: Take): void {
  const picker = byId<HTMLInputElement>('file');
  picker.addEventListener('change', () => takeChosen(picker, take));
  watchDrops(take);

  const box = byId<HTMLTextAreaElement>('pasted');
  const takeText = (): unknown => box.value.trim() && take(readPasted(box.value));
  // Rows or a link replace what the box holds. A word goes where the cursor is, as in any field.
  box.addEventListener('paste', ({ clipboardData }) => {
    const text = clipboardData?.getData('text/plain').trim() ?? '';
    if (text.includes('\n') || (isLink(text) && !box.value.trim().includes('\n'))) box.select();
  });
  box.addEventListener('input', (event) => {
    if (/^insertFrom(Paste|Drop)$/.test((event as InputEvent).inputType)) takeText();
  });
  byId('paste').addEventListener('submit', (event) => {
    event.preventDefault();
    takeText();
  });
}
