import { css } from 'lit';

/**
 * What every element shares. Colours are worked out from the inherited text colour, so they follow the page itself,
 * light or dark, whatever the system prefers. The `--_` names are private; each reads its public property first.
 */
export const theme = css`
  :host {
    display: block;
    --_accent: var(--fuzzy-accent, #4169e1);
    --_surface: var(--fuzzy-surface, Canvas);
    --_muted: var(--fuzzy-muted, color-mix(in srgb, currentColor 76%, transparent));
    --_border: var(--fuzzy-border, color-mix(in srgb, currentColor 18%, transparent));
    --_tint: var(--fuzzy-hover, color-mix(in srgb, currentColor 6%, transparent));
    --_mark: var(--fuzzy-mark, color-mix(in srgb, var(--_accent) 20%, transparent));
    --_radius: var(--fuzzy-radius, 0.75em);
  }
  @supports (color: oklch(from currentColor l c h)) {
    :host {
      --_accent: var(--fuzzy-accent, oklch(from currentColor clamp(0.5, l, 0.76) 0.17 264 / 1));
      --_surface: var(
        --fuzzy-surface,
        oklch(from currentColor clamp(0.25, (0.65 - l) * 999, 1) clamp(0, l - 0.65, min(c, 0.03)) h / 1)
      );
    }
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  .close {
    flex: none;
    width: 2em;
    height: 2em;
    border-radius: 50%;
    color: var(--_muted);
  }
  .close::before {
    content: '×';
    font: 1.4em/1 Arial;
  }
  .close:hover {
    background: var(--_tint);
  }
  .error {
    margin: 0.5em 0 0;
    padding: 0.625em 1em;
    border: 1px solid #e5484d66;
    border-radius: var(--_radius);
    background: #e5484d14;
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .error .action {
    margin-inline-start: 0.75em;
    text-decoration: underline;
  }
  .action {
    color: var(--_accent);
    font-weight: 600;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
