import type { ReactiveControllerHost } from 'lit';

/** The outcome of the newest of a series of asynchronous jobs. The last value stays in view until the next arrives. */
export class Latest<T> {
  value?: T;
  error?: Error;
  pending = false;
  private inputs?: unknown[];
  private running?: AbortController;

  /** `settled` is called as each job ends. */
  constructor(
    host: ReactiveControllerHost,
    private readonly settled = (): void => host.requestUpdate(),
  ) {}

  /** A job is running, and there is nothing to show meanwhile. */
  get isFirst(): boolean {
    return this.pending && this.value === undefined;
  }

  /** Starts `job` unless the inputs are those of the last one. Call it while drawing. */
  follow(inputs: unknown[], job: (signal: AbortSignal) => Promise<T | undefined>): T | undefined {
    if (!this.inputs || inputs.some((input, at) => input !== this.inputs![at])) {
      this.inputs = inputs;
      this.running?.abort();
      const { signal } = (this.running = new AbortController());
      const settle = (value?: T, error?: Error): void => {
        if (signal.aborted) return;
        Object.assign(this, { value, error, pending: false });
        this.settled();
      };
      this.pending = true;
      job(signal).then(settle, (error: Error) => settle(undefined, error));
    }
    return this.value;
  }
}
