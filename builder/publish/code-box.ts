import { html, type TemplateResult } from 'lit';

/** Something to paste. */
export interface Code {
  text: string;
  /** A part that is too long to read, and what is shown in its place. */
  long?: { text: string; label: string };
  /** Is told when it has been copied, by the button or by hand. */
  copied?(): void;
}

/** `id` names the box for `copyCode`. */
export function renderCodeBox(id: string, label: string, { text, long, copied }: Code): TemplateResult {
  // What stands for the long part would be no use in a page.
  const copyWhole = (event: ClipboardEvent): void => {
    copied?.();
    if (!long) return;
    event.preventDefault();
    event.clipboardData?.setData(
      'text/plain',
      `${getSelection()}`.replace(long.label, () => long.text),
    );
  };
  const shown = long ? text.replace(long.text, long.label) : text;
  return html`<pre id=${id} tabindex="0" role="group" aria-label=${label} @copy=${copyWhole}>${shown}</pre>`;
}

/** Gives what to tell the maker. */
export async function copyCode(id: string, { text, copied }: Code): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    copied?.();
    return 'Copied.';
  } catch {
    // Frames and plain HTTP pages have no clipboard to write to.
    getSelection()?.selectAllChildren(document.getElementById(id)!);
    return 'The code is selected. Press Ctrl+C or ⌘C to copy it.';
  }
}
