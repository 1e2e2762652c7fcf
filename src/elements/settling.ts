import { css } from 'lit';
import type { Search } from '../hub/search.js';

/** Whether a filter or a sort has yet to find out what it offers. Shown before then, the others would be pushed aside. */
export const isSettling = ({ members }: Search): boolean => [...members].some(({ isPreparing }) => isPreparing);

export const settlingStyles = css`
  /* With no height, it is not seen to move. */
  .settling:not([popover]) {
    height: 0;
    padding-block: 0;
    overflow: hidden;
    visibility: hidden;
  }
  .settling.listing {
    margin-bottom: 100vh;
  }
`;
