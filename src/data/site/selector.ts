import { parse, type AttributeAction, type Selector } from 'css-what';
import { isTag } from 'domhandler';
import { FuzzyError } from '../../engine/errors.js';
import type { Test } from '../markup.js';

const COMPARISONS: Partial<Record<`${AttributeAction}`, (text: string, wanted: string) => boolean>> = {
  exists: () => true,
  equals: (text, wanted) => text === wanted,
  element: (text, wanted) => text.split(/\s+/).includes(wanted),
  start: (text, wanted) => text.startsWith(wanted),
  end: (text, wanted) => text.endsWith(wanted),
  any: (text, wanted) => text.includes(wanted),
};

/** Tags, ids, classes and attributes, nested or listed. css-select knows the rest, but would add 25 KB to the add-on. */
export function selectorTest(selector?: string): Test | undefined {
  try {
    const tests = selector ? parse(selector).map((parts) => parts.reduce(narrow, () => true)) : undefined;
    return tests && ((element) => tests.some((test) => test(element)));
  } catch {
    throw new FuzzyError(
      'bad-selector',
      `"${selector}" is not a simple CSS selector. Give one like .promo or #content > div.`,
    );
  }
}

/** The test for a selector so far, with one more part. */
function narrow(before: Test, part: Selector): Test {
  const parentPasses =
    (test: Test): Test =>
    ({ parent }) =>
      !!parent && isTag(parent) && test(parent);
  if (part.type === 'universal') return before;
  if (part.type === 'tag') return (element) => element.name === part.name.toLowerCase() && before(element);
  if (part.type === 'child') return parentPasses(before);
  if (part.type === 'descendant') {
    const isInside: Test = parentPasses((parent) => before(parent) || isInside(parent));
    return isInside;
  }
  const compare = part.type === 'attribute' && COMPARISONS[part.action];
  if (!compare) throw new RangeError(part.type);
  return (element) =>
    part.name in element.attribs && compare(element.attribs[part.name], part.value) && before(element);
}
