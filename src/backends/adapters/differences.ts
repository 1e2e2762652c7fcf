import { resolveSettings } from '../../engine/settings.js';
import type { Settings } from '../../engine/types.js';

/** Settings that only the built-in engine has. */
const BUILT_IN_ONLY: (keyof Settings)[] = [
  'prefixBoost',
  'matching',
  'letterSpread',
  'preferEnd',
  'letterCase',
  'operators',
  'minScore',
  'pins',
  'rules',
  'near',
  'understand',
  'childrenField',
  'accessors',
  'splitWords',
];

/** The engine reads these just as it reads their absence. */
const DEFAULT_CHOICES: Settings = { matching: 'words', letterSpread: 'strict', letterCase: 'insensitive' };

function isInEffect(key: keyof Settings, settings: Settings): boolean {
  const value = settings[key];
  if (typeof value === 'object') return Object.keys(value).length > 0;
  return value !== undefined && (value || false) !== (resolveSettings(DEFAULT_CHOICES)[key] ?? false);
}

/** The given settings that a hosted engine cannot honour. */
function unsupportedSettings(settings: Settings): (keyof Settings)[] {
  const comparisons = (['sort', 'tieBreak'] as const).filter((key) => typeof settings[key] === 'function');
  return [...BUILT_IN_ONLY.filter((key) => isInEffect(key, settings)), ...comparisons];
}

export function withoutUnsupported(settings: Settings): Settings {
  const unsupported: string[] = unsupportedSettings(settings);
  return Object.fromEntries(Object.entries(settings).filter(([key]) => !unsupported.includes(key)));
}

export function describeUnsupported(engine: string, settings: Settings): string[] {
  return unsupportedSettings(settings).map((key) => `The setting "${key}" has no effect on ${engine}.`);
}
