import type { BaseElement } from './base-element.js';

/** The outcome of the newest of a series of asynchronous jobs. The last value stays in view until the next arrives. */
export class Latest<T> {
  value?: T;
  error?: Error;
  pending = false;
  private inputs?: unknown[];
  private running?: AbortController;

  constructor(private readonly host: BaseElement) {}

  /** Starts `job` unless the inputs are those of the last one. Call it while drawing. */
  follow(inputs: unknown[], job: (signal: AbortSignal) => Promise<T | undefined>): T | undefined {
    if (!this.inputs || inputs.some((input, at) => input !== this.inputs![at])) {
      this.inputs = inputs;
      this.running?.abort();
      const { signal } = (this.running = new AbortController());
      const settle = (value?: T, error?: Error): void => {
        if (signal.aborted) return;
        Object.assign(this, { value, error, pending: false });
        this.host.requestUpdate();
      };
      this.pending = true;
      job(signal).then(settle, (error: Error) => settle(undefined, error));
    }
    return this.value;
  }
}
