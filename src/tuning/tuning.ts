import { readSettings } from '../engine/settings.js';
import type { Settings } from '../engine/types.js';
import type { Mark } from './lab.js';
import { readLook, type Look } from './look/look.js';

/** One step of undo. Without a look, the page's own stands. */
export interface Step {
  draft: Settings;
  look?: Look;
}

/** What the maker has told the assistant. It is kept beside the draft, but is no part of undo. */
export interface Notes {
  marks: Mark[];
  /** The keys of dismissed suggestions. */
  dismissed: string[];
  logHere: boolean;
  /** Unset until the maker changes what the page's own attributes say. */
  logTo?: string;
  anonymize?: boolean;
}

/** All of a maker's work in the panel. */
export interface Tuning extends Step, Notes {
  /** So that a reset can be undone on a later visit. */
  beforeReset?: Step;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const listOf = <T>(stored: unknown, test: (element?: T) => boolean): T[] =>
  Array.isArray(stored) ? stored.filter(test) : [];

/** The properties of something stored, which may be anything. */
export const partsOf = (stored: unknown): Record<string, unknown> => Object(stored);

function readStep(stored: unknown): Step {
  const { draft, look } = partsOf(stored);
  return { draft: readSettings(draft).settings, look: readLook(look) };
}

/** Tuning from storage or a file, less whatever is damaged. */
export function readTuning(stored?: unknown): Tuning {
  const { marks, dismissed, logHere, logTo, anonymize, beforeReset } = partsOf(stored);
  return {
    ...readStep(stored),
    marks: listOf<Mark>(marks, (mark) => [mark?.query, mark?.id, mark?.title].every(isText)),
    dismissed: listOf<string>(dismissed, isText),
    logHere: logHere === true,
    logTo: isText(logTo) ? logTo : undefined,
    anonymize: typeof anonymize === 'boolean' ? anonymize : undefined,
    beforeReset: beforeReset ? readStep(beforeReset) : undefined,
  };
}
