import { css, type ReactiveController } from 'lit';
import { addStyles } from '../add-styles.js';
import { isFromTextField } from '../keys.js';
import type { FuzzySearch } from './search.js';

const styles = css`
  kbd {
    margin-inline-end: 1em;
    padding: 0.1em 0.55em;
    border: 1px solid var(--_border);
    border-radius: 0.4em;
    color: var(--_muted);
    font: inherit;
    font-size: 0.8em;
    white-space: nowrap;
    pointer-events: none;
  }
  .field:focus-within kbd {
    display: none;
  }
  @media (hover: none) and (pointer: coarse) {
    kbd {
      display: none;
    }
  }
`;

interface Shortcut {
  key: string;
  /** Ctrl, or ⌘: either will do. */
  command: boolean;
  alt: boolean;
  shift: boolean;
}

export function parseShortcut(text?: string): Shortcut {
  const [key, ...modifiers] = (text ?? '')
    .toLowerCase()
    .replace(/\s/g, '')
    .split(/\+(?!$)/)
    .reverse();
  const has = (names: RegExp): boolean => modifiers.some((modifier) => names.test(modifier));
  return { key, command: has(/mod|ctrl|control|cmd|meta/), alt: has(/alt/), shift: has(/shift/) };
}

export function isPressed({ key, command, alt, shift }: Shortcut, event: KeyboardEvent): boolean {
  if (key !== event.key?.toLowerCase() || command !== (event.ctrlKey || event.metaKey) || alt !== event.altKey)
    return false;
  // Some keyboards need Shift for a plain "/".
  return (!shift || event.shiftKey) && (command || alt || !isFromTextField(event));
}

export function describe({ key, command, alt, shift }: Shortcut): string {
  const commandName = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';
  return [command && commandName, alt && 'Alt', shift && 'Shift', key.toUpperCase()].filter(Boolean).join(' ');
}

/** Makes the `shortcut` attribute focus the box, and shows the key in it. */
export function shortcut(host: FuzzySearch): ReactiveController {
  addStyles(host, styles);
  const hint = Object.assign(document.createElement('kbd'), { ariaHidden: 'true' });
  hint.part.add('shortcut');

  return {
    hostConnected: () =>
      host.listen('keydown', (event) => {
        if (!host.shortcut || event.defaultPrevented || !isPressed(parseShortcut(host.shortcut), event)) return;
        event.preventDefault();
        host.focus();
        host.input.select();
      }),
    hostUpdated() {
      if (!host.shortcut) return hint.remove();
      hint.hidden = !!host.value;
      hint.textContent = describe(parseShortcut(host.shortcut));
      if (!hint.parentNode) host.field.append(hint);
    },
  };
}
