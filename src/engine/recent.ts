const MOST_KEPT = 256;

/** Results by key, for the next keystroke. When it is full it starts over. */
export class Recent<Result> {
  readonly #results = new Map<string, Result>();

  get(key: string, compute: () => Result): Result {
    let result = this.#results.get(key);
    if (!result) {
      if (this.#results.size >= MOST_KEPT) this.#results.clear();
      this.#results.set(key, (result = compute()));
    }
    return result;
  }
}
