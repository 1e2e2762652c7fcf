import { loadAddon, type Addons } from '../loader/load.js';
import type { SearchHost } from './membership.js';

/** What an add-on gives one element, once that has asked for it. */
export class Extension<Name extends keyof Addons, Given> {
  given?: Given;
  #coming?: Promise<void>;
  /** The request during which the add-on failed to come. */
  #failedAt?: unknown;

  readonly #host: SearchHost;
  readonly #name: Name;
  readonly #take: (addon: Addons[Name]) => Given;

  constructor(host: SearchHost, name: Name, take: (addon: Addons[Name]) => Given) {
    this.#host = host;
    this.#name = name;
    this.#take = take;
  }

  /** After a failure, the next request tries again. An `optional` one is not reported missing: the page did not ask for it. */
  fetch(optional?: boolean): Promise<void> {
    const host = this.#host;
    const hadFailed = this.#failedAt;
    if (hadFailed && hadFailed !== host.search.request) this.#coming = this.#failedAt = undefined;
    return (this.#coming ??= loadAddon(this.#name).then(
      (addon) => {
        this.given = this.#take(addon);
        host.requestUpdate();
        // Loading again takes back the warning.
        if (hadFailed && host.search.options) host.search.load();
      },
      (error) => {
        this.#failedAt = host.search.request;
        if (!optional) host.search.warn(error);
      },
    ));
  }
}
