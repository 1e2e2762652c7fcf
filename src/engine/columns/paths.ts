import { MAX_NESTING } from '../limits.js';
import { countOf } from './reader.js';

/** Joins the steps of a path wherever one is counted, however the data parts them. */
export const PATH_MARK = ' > ';

const ARROW = / ?(?:>|›|»|→|::) ?/;
const SLASH = / ?\/ ?/;
const LONGEST_STEP = 60;

/** What parts the steps, if the values are paths. A slash does so only among categories that share a parent. */
export function pathMarkOf(values: string[], words: string): RegExp | undefined {
  const stepsBy = (mark: RegExp): string[][] => values.map((value) => value.split(mark));
  const isPath = (steps: string[]): boolean =>
    steps.length > 1 && steps.every((step) => step && step.length <= LONGEST_STEP && !/<|:$/.test(step));
  if (values.some((value) => ARROW.test(value)) && countOf(stepsBy(ARROW), isPath) * 10 >= values.length) return ARROW;
  if (!/[ck]at[eé]gor|department|taxonomy|breadcrumb|folder/.test(words)) return undefined;
  const all = stepsBy(SLASH);
  const roots = all.map(([root]) => root);
  const hasKin = (steps: string[]): boolean => isPath(steps) && roots.indexOf(steps[0]) !== roots.lastIndexOf(steps[0]);
  return all.some(hasKin) ? SLASH : undefined;
}

/** A path and each of its parents, from the top. */
export const withParents = (path: string, mark: RegExp): string[] =>
  path.split(mark, MAX_NESTING).map((_, at, steps) => steps.slice(0, at + 1).join(PATH_MARK));
