import { findField } from '../engine/fields.js';

/** The names in an attribute such as `fields="Price, Date"`. A field whose own name has a comma stays whole. */
export function fieldList(text: string, allFields: string[]): string[] {
  const pieces = text.match(/({{.*?}}|[^,])+/g) ?? [];
  const names: string[] = [];
  for (let start = 0, end; start < pieces.length; start = end) {
    const nameTo = (last: number): string => pieces.slice(start, last).join().trim();
    for (end = pieces.length; end > start + 1 && findField(nameTo(end), allFields) === undefined;) end--;
    if (nameTo(end)) names.push(findField(nameTo(end), allFields) ?? nameTo(end));
  }
  return [...new Set(names)];
}
