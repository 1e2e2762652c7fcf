/** Runs steps one at a time, in the order in which they come. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();

  take<Result>(step: () => Promise<Result>): Promise<Result> {
    return (this.#last = this.#last.then(step, step));
  }
}
