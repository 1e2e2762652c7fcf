import { parseJson } from '../json.js';

/** A string is matched only so that nothing inside it is. Its closing quote is optional to keep the time linear. */
const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"?|,(?=\s*[,\]}])|,(?<=\[\s*,)|-?\d[\d.eE+-]*/g;
const MAY_NEED_MENDING = /,\s*[,\]}]|\[\s*,|\d{16}/;

/** JSON with the spare commas that a template's loop leaves. A whole number that JavaScript would round becomes text. */
export function parseLenientJson(text: string, line?: number): unknown {
  return parseJson(MAY_NEED_MENDING.test(text) ? text.replace(TOKEN, mend) : text, line);
}

function mend(token: string): string {
  if (token === ',') return ' ';
  return /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
}
