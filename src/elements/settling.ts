import { css } from 'lit';
import type { Search } from '../hub/search.js';

/** Whether a filter or a sort has yet to find out what it offers. Shown before then, the others would be pushed aside. */
export const isSettling = ({ members }: Search): boolean => [...members].some(({ isPreparing }) => isPreparing);

export const settlingStyles = css`
  .settling {
    opacity: 0;
  }
`;
