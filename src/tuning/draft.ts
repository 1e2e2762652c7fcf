import { decodeText } from '../data/decode.js';
import { parseJson } from '../data/json.js';
import { FuzzyError } from '../engine/errors.js';
import { requireField } from '../engine/fields.js';
import { checkSettings } from '../engine/settings.js';
import type { Settings } from '../engine/types.js';
import { dialDifference, dialSettings, readDials } from './dials.js';
import type { Mark } from './lab.js';
import type { Look } from './look/look.js';
import { readTuning, type Tuning } from './tuning.js';
import { withoutFence, withoutOpeningComments } from './wrapping.js';

/** What a draft overrides. */
export interface Page {
  settings: Settings;
  /** The fields that are searched under those settings. */
  fields: string[];
  allFields: string[];
}

const SETTINGS_VERSION = 1;

/** What the panel can empty. A draft cannot unset the page's value, but it can lay an empty one over it. */
const EMPTY: Settings = { synonyms: [], synonymMap: [], stopwords: [], pins: {}, rules: [], boost: '' };

/** Only what makes a difference, so that a draft is empty once the page has been given the same settings. */
export function trimDraft(draft: Settings, page: Page): Settings {
  const before = readDials(page.settings, page.fields, page.allFields);
  const after = readDials({ ...page.settings, ...draft }, page.fields, page.allFields);
  const underneath: Record<string, unknown> = { ...EMPTY, ...page.settings };
  const dials = dialSettings(after);
  const others = Object.entries(draft).filter(
    ([key, value]) => !(key in dials) && key !== 'version' && JSON.stringify(value) !== JSON.stringify(underneath[key]),
  );
  return { ...dialDifference(before, after), ...Object.fromEntries(others) };
}

/** Settings as they are published: versioned, and without functions or empty lists. */
export function publishable(settings: Settings): Settings {
  const plain: Record<string, unknown> = JSON.parse(JSON.stringify(settings));
  const filled = Object.entries(plain).filter(([, value]) => !/^(\[\]|\{\}|"")$/.test(JSON.stringify(value)));
  return { version: SETTINGS_VERSION, ...Object.fromEntries(filled) };
}

/** Settings with the panel's other work, which a search ignores. */
export function writeSettingsFile(settings: Settings, { look, marks }: { look?: Look; marks?: Mark[] } = {}): string {
  const $panel = look || marks?.length ? { look, marks } : undefined;
  return `${JSON.stringify({ ...publishable(settings), $panel }, null, 2)}\n`;
}

/** The file's settings are the `draft`. */
export function readSettingsFile(input: Uint8Array | string): Tuning {
  const text = withoutOpeningComments(withoutFence(decodeText(input)));
  if (!text.trimStart().startsWith('{')) {
    throw new FuzzyError('bad-setting', 'This is not a settings file. Choose one that "Download settings" saved.');
  }
  const { $panel, ...settings } = parseJson(text) as Record<string, unknown>;
  if (typeof settings.version === 'number' && settings.version > SETTINGS_VERSION) {
    throw new FuzzyError('bad-setting', 'These settings were saved by a newer version. Update the search script.');
  }
  return { ...readTuning($panel), draft: checkSettings(settings) };
}

/** The draft under which the page searches as a file says. What the panel edits and the file omits is reset. */
export function draftFromFile(file: Settings, page: Page, usualFields: string[]): Settings {
  for (const name of [...(file.fields ?? []), ...Object.keys(file.fieldWeights ?? {})])
    requireField(name, page.allFields);
  return trimDraft({ ...EMPTY, ...file, ...dialSettings(readDials(file, usualFields, page.allFields)) }, page);
}
