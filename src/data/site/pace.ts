import { MAX_WAIT } from '../services/request.js';
import { sleep } from '../services/sleep.js';

/** When a site asks one request to wait, it means all of them. */
export class Pace {
  #resumeAt = 0;
  /** The wait that was too long to sit through, in milliseconds. */
  #refusedWait = 0;

  pause(milliseconds: number): void {
    if (milliseconds > MAX_WAIT) this.#refusedWait = milliseconds;
    else this.#resumeAt = Math.max(this.#resumeAt, Date.now() + milliseconds);
  }

  /** Nothing more may be asked of the site. */
  get isHalted(): boolean {
    return this.#refusedWait > 0;
  }

  get haltReason(): string {
    return `the site is busy, and asked for a pause of ${Math.ceil(this.#refusedWait / 60_000)} minutes`;
  }

  async ready(signal?: AbortSignal): Promise<void> {
    while (Date.now() < this.#resumeAt && !signal?.aborted) await sleep(this.#resumeAt - Date.now(), signal);
  }
}
