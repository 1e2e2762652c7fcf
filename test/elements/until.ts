import { waitUntil } from '@open-wc/testing';

/** Patient, since an add-on loads on first use; but less so than the test, so that a failure names what it awaited. */
export const until = (check: () => unknown, what = String(check)) =>
  waitUntil(check, what, { timeout: 25_000, interval: 10 });
