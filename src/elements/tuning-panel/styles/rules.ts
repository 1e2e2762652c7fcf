import { css } from 'lit';

export const ruleStyles = css`
  .rows.search-rules > li {
    flex-wrap: wrap;
  }
  .search-rules .wish {
    font-weight: 600;
    opacity: 1;
    overflow-wrap: anywhere;
  }
  .parts {
    width: 100%;
  }
  .parts li {
    display: grid;
    grid-template-columns: 4.5em minmax(0, 1fr) auto;
    align-items: center;
    overflow-wrap: anywhere;
  }
  .parts .icon svg {
    width: 0.8em;
  }
  .rule-form label {
    display: grid;
    gap: 0.25em;
  }
  .rule-form .pair {
    grid-template-columns: repeat(auto-fill, minmax(13em, 1fr));
  }
`;
