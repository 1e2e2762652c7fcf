import { FuzzyError } from '../engine/errors.js';

/** A CSV header may start with a bracket too: `[id],name`. */
export const JSON_START = /^\s*(\{|\[(?![a-z][\w ]*\].))/i;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export type Item = Record<string, unknown>;

export function isItem(value: unknown): value is Item {
  return isObject(value) && !Array.isArray(value);
}

/** `line` is where the text stands in its file, if it is one line of many. */
export function parseJson(text: string, line?: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = (error as Error).message;
    line ??= faultLine(text, reason);
    throw new FuzzyError(
      'bad-json',
      `The JSON is broken${line ? ` on line ${line}` : ''}. Correct this: ${reason.replace(/\s+/g, ' ')}`,
    );
  }
}

/** Chrome and Node give a position, or quote from ten characters before the fault. Firefox names the line itself. */
function faultLine(text: string, reason: string): number | undefined {
  const [found, position, context] = /position (\d+)|\.\.\."([^]{11,})"/.exec(reason) ?? [];
  return found ? text.slice(0, context ? text.indexOf(context) + 10 : +position).split('\n').length : undefined;
}
