import type { PropertyDeclarations } from 'lit';
import { edition } from '../../edition.js';
import { CHECKS } from '../../engine/settings.js';
import type { Checks } from '../../engine/word-settings.js';
import type { PageSettings, SearchOptions } from '../../hub/options.js';

type Reader = (text: string) => unknown;

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

function parseJson(text: string, otherwise: unknown): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return otherwise;
  }
}

const text: Reader = (value) => value || undefined;
const json: Reader = (value) => parseJson(value.replace(/^\./, '0.'), text(value));
const flag: Reader = (value) => json(value.toLowerCase() || 'true');
const list: Reader = (value) => value.match(/[^,\s]([^,]*[^,\s])?/g);

const OPTIONS = {
  src: text,
  data: text,
  from: text,
  encoding: text,
  noCache: flag,
  mode: text,
  endpoint: text,
  searchKey: text,
  semantic: text,
  embed: text,
  backend: text,
  config: json,
  debounce: json,
  lazy: flag,
} satisfies Record<Exclude<keyof SearchOptions, 'settings' | 'inherited'>, Reader>;

/** A setting's text is read in the first way that the validator accepts. If none is, the validator names the fault. */
const settingReaders = (checks: Checks): Record<string, Reader> =>
  Object.fromEntries(
    Object.entries(checks)
      .filter(([name]) => !/version|offset|within|describe|today|labels|splitWords|accessors/.test(name))
      .map(([name, [test]]) => [
        name,
        (value) => [text, json, flag, list].map((read) => read(value)).find(test) ?? text(value),
      ]),
  );

type Given = Pick<SearchOptions, keyof typeof OPTIONS> &
  Omit<PageSettings, 'version' | 'offset' | 'within' | 'describe' | 'today' | 'labels' | 'splitWords' | 'accessors'>;

/** Each option and setting is a property that takes its own type, or the text of its attribute. */
export type OptionProperties = { [Name in keyof Given]: Given[Name] | string };

/** A framework makes `fields={['name']}` anew at each render, and each search makes it render. */
const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/** The options' properties, and those of these settings. */
export const propertiesFor = (checks: Checks): PropertyDeclarations =>
  Object.fromEntries(
    Object.keys({ ...OPTIONS, ...settingReaders(checks) }).map((name) => [
      name,
      { attribute: kebabCase(name), hasChanged: /data|embed|backend/.test(name) ? undefined : differs },
    ]),
  );

export const isOption = (name: PropertyKey): boolean => name in OPTIONS || name in edition.checks;

export function readOptions(element: OptionProperties): SearchOptions {
  const read = (readers: Record<string, Reader>): object =>
    Object.fromEntries(
      Object.entries(readers).flatMap(([name, reader]) => {
        const given = element[name as keyof Given];
        const value = typeof given === 'string' ? reader(given) : given;
        return value == null ? [] : [[name, value]];
      }),
    );
  return { ...read(OPTIONS), settings: read(settingReaders(edition.checks)) };
}

/** Sorts one flat object, as `FuzzySDK.init` takes, into options and settings. */
export function splitOptions(flat: object): SearchOptions {
  const pick = (wanted: boolean): object =>
    Object.fromEntries(Object.entries(flat).filter(([name, value]) => value != null && name in OPTIONS === wanted));
  return { ...pick(true), settings: pick(false) };
}

export const optionProperties = /* @__PURE__ */ propertiesFor(CHECKS);
