/** Where the SDK's other files are. A relative URL is read against the page. */
export interface Locations {
  /** The folder that holds the add-on files. By default, the script's own. ES modules need none. */
  addons?: string;
  /** A copy of `fuzzy-sdk.worker.js` on the page's origin, for pages that forbid the built-in worker. */
  worker?: string;
}

export const locations: Locations = {};

/** Says where the SDK's other files are. Call it before the first search loads. */
export function configure(changes: Locations): void {
  Object.assign(locations, changes);
}
