/** A fault in what the maker gave us. `message` names the cause and the fix; `code` is for programs. */
export class FuzzyError extends Error {
  override readonly name = 'FuzzyError';

  constructor(
    readonly code: string,
    message: string,
    /** The setting that is at fault, if one is. */
    public setting?: string,
  ) {
    super(message);
  }
}

/** Each bundle holds its own copy of the class, so `instanceof` cannot tell. */
export function isFuzzyError(error: unknown): error is FuzzyError {
  return (error as Error | undefined)?.name === 'FuzzyError';
}

/** Does what a setting asks for, and names that setting in any error. */
export function following<Result>(setting: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    if (isFuzzyError(error) && /setting|field/.test(error.code)) error.setting ??= setting;
    throw error;
  }
}

/** For "did you mean" in an error: the option that shares the most pairs of letters with `name`, for its length. */
export function nearestName(name: string, options: string[]): string {
  const likeness = (option: string): number =>
    [...name].filter((letter, at) =>
      ` ${option}`.toLowerCase().includes(((name[at - 1] ?? ' ') + letter).toLowerCase()),
    ).length /
    (name.length + option.length);
  return options.reduce((best, option) => (likeness(option) > likeness(best) ? option : best));
}
