import { wordsOf } from '../engine/text.js';
import type { SearchRule, Settings } from '../engine/types.js';

export type Id = string | number;
type Pins = NonNullable<Settings['pins']>;

const keyOf = (when = ''): string => `${wordsOf(when).sort()}` || when.trim();

export const except = (ids: Id[] = [], ...others: (Id[] | undefined)[]): Id[] =>
  ids.filter((id) => !others.flat().some((other) => `${other}` === `${id}`));

/** The rule without its empty parts. */
export const tidyRule = (rule: SearchRule): SearchRule =>
  Object.fromEntries(Object.entries(rule).filter(([, part]) => Object.keys(part ?? '').length));

export const doesSomething = ({ pin, hide, goTo, filters }: SearchRule): boolean =>
  Object.keys(tidyRule({ pin, hide, goTo, filters })).length > 0;

/** The ids that are pinned to exactly this query, however it is written, and the other pins. */
function takePins(pins: Pins = {}, query: string): [Id[], Pins] {
  const isSame = ([pinnedTo]: [string, unknown]): boolean => `${wordsOf(pinnedTo)}` === `${wordsOf(query)}`;
  const entries = Object.entries(pins);
  return [
    entries.filter(isSame).flatMap(([, ids]) => ids),
    Object.fromEntries(entries.filter((entry) => !isSame(entry))),
  ];
}

/** Puts a record before any others that are pinned to exactly the query. */
export function withPin(pins: Pins | undefined, query: string, id: string): Pins {
  const [ids, others] = takePins(pins, query);
  return { ...others, [query.trim().toLowerCase()]: [id, ...except(ids, [id])] };
}

/**
 * The settings that add a rule, or lay it over the one for the same words: its pins go first, and a record is pinned
 * or hidden, not both. Exact pins for those words would come before its own, so they join it.
 */
export function withRule({ rules = [], pins }: Settings, added: SearchRule): Settings {
  const at = rules.findIndex(({ when }) => keyOf(when) === keyOf(added.when));
  const old = rules[at] ?? {};
  const { pin = [], hide = [], when = '' } = added;
  const [exact, otherPins] = takePins(pins, when);
  const joining = pin.length ? exact : [];
  const rule = tidyRule({
    when: '',
    ...old,
    ...(added.goTo && { label: '' }),
    ...tidyRule({ ...added, when: old.when ?? when.trim().toLowerCase() }),
    pin: [...pin, ...except(joining, pin), ...except(old.pin, pin, joining, hide)],
    hide: [...except(old.hide, pin, hide), ...hide],
  });
  return { rules: at < 0 ? [...rules, rule] : rules.with(at, rule), ...(joining.length > 0 && { pins: otherPins }) };
}

/** The rules and pins, with other ids for their records. */
export function renameRecords({ pins, rules }: Settings, rename: (id: Id, use: 'pin' | 'hide') => Id[]): Settings {
  const all = (ids: Id[] | undefined, use: 'pin' | 'hide'): Id[] => ids?.flatMap((id) => rename(id, use)) ?? [];
  return {
    ...(pins && { pins: Object.fromEntries(Object.entries(pins).map(([query, ids]) => [query, all(ids, 'pin')])) }),
    ...(rules && {
      rules: rules.map((rule) => tidyRule({ ...rule, pin: all(rule.pin, 'pin'), hide: all(rule.hide, 'hide') })),
    }),
  };
}

export const namedIds = ({ pins = {}, rules = [] }: Settings): string[] =>
  [...Object.values(pins), ...rules.flatMap(({ pin = [], hide = [] }) => [pin, hide])].flat().map(String);
