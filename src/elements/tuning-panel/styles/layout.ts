import { css } from 'lit';

/** The panel's layout. One column with the test box on top, and two columns where there is room. */
export const layoutStyles = css`
  .frame {
    container-type: inline-size;
    /* A container has no width of its own to give a parent that shrinks to fit. */
    contain-intrinsic-inline-size: 18em;
  }
  .panel {
    --_gutter: 1em;
    --_wash: var(--fuzzy-hover, color-mix(in srgb, currentColor 3%, transparent));
    position: relative;
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
    box-shadow: 0 1px 3px #0001;
    font-size: 0.875em;
    line-height: 1.45;
    overflow-wrap: anywhere;
  }
  .header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.6em;
    min-height: 3.75em;
    padding-inline: var(--_gutter) calc(var(--_gutter) - 0.65em);
    border-bottom: 1px solid var(--_border);
  }
  h2 {
    font-size: 1.15em;
  }
  .history {
    display: flex;
    margin-inline-start: auto;
  }
  .waiting {
    padding: 2em var(--_gutter);
  }

  .editor {
    min-width: 0;
  }
  .tabs {
    --_pad: 0.7em;
    display: flex;
    padding-inline: calc(var(--_gutter) - var(--_pad));
    flex-wrap: wrap;
    box-shadow: inset 0 -1px var(--_border);
  }
  [role='tab'] {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.35em;
    padding: 0.9em var(--_pad);
    border-radius: var(--_corner);
    color: var(--_muted);
    font-weight: 500;
  }
  [role='tab']:is(:hover, [aria-selected='true']) {
    color: inherit;
  }
  [aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: auto var(--_pad) 0;
    border-top: 2px solid var(--_accent);
  }
  @container (width < 46em) {
    .test,
    .lesson {
      border-bottom: 1px solid var(--_border);
    }
    .test:has(.hits) {
      padding-bottom: 0;
    }
    .outcome {
      max-height: min(11em, 23vh);
    }
    /* The test box stays in view, so whatever gains focus must come to rest below it. */
    :is(.lesson, .editor, .publish) :is(button, input, summary, [tabindex]) {
      scroll-margin-top: 18em;
    }
    .actions,
    .actions .button {
      width: 100%;
      justify-content: space-evenly;
    }
  }
  @container (width < 28em) {
    .history svg + span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
    .tabs {
      --_pad: 0.25em;
      display: grid;
      grid-template-columns: repeat(3, 1fr);
    }
    [role='tab'] {
      justify-content: center;
    }

    .badges {
      flex-direction: column;
      align-items: end;
    }
  }
  @container (width >= 30em) {
    .presets {
      grid-template-columns: repeat(3, 1fr);
    }
    .pair {
      grid-template-columns: 1fr 1fr;
    }
    .preset {
      grid-template-columns: 1fr;
    }
    .preset > span {
      grid-area: auto;
      margin-top: 0.55em;
      text-align: start;
    }
  }
  @container (width >= 46em) {
    .panel {
      --_gutter: 1.4em;
    }
    .body {
      display: grid;
      grid-template-columns: minmax(0, 1fr) max(50%, 29em);
      align-items: start;
      background: var(--_wash);
    }
    .side {
      position: sticky;
      top: 0;
      display: flex;
      flex-direction: column;
      max-height: max(24em, 100vh - 5em);
    }
    .test {
      position: static;
      min-height: 0;
      padding-block: 0.95em 0.6em;
      background: none;
    }
    .lesson {
      margin-inline: var(--_gutter);
      padding-inline: 0;
      border-top: 1px solid var(--_border);
    }
    .editor {
      align-self: stretch;
      min-height: 32em;
      border-inline-start: 1px solid var(--_border);
      background: var(--_surface);
    }
    /* The margins cancel out. They keep the bar from sticking until the top of the panel is in view. */
    .body {
      margin-bottom: -18em;
    }
    .publish {
      margin-top: 18em;
    }
    .publish:has(.draft, .drawer) {
      position: sticky;
      bottom: 0;
    }
    .body :is(button, input, summary) {
      scroll-margin-bottom: 6em;
    }
  }
  @media (height < 32em) {
    .side,
    .test,
    .publish:has(.draft, .drawer) {
      position: static;
    }
  }
  @media (forced-colors) {
    .preset[aria-pressed='true'] {
      outline: 2px solid Highlight;
    }
  }
`;
