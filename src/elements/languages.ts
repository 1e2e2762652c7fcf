import type { Language } from '../languages/en.js';
import { LANGUAGES, loadLanguage } from '../loader/load.js';

const arrived: Record<string, Language | undefined> = {};

/** The file for the element's `lang`, own or inherited. Until it arrives, or if it never does, there is none. */
export function languageOf(element: Element & { requestUpdate(): void }): Language | undefined {
  const code = LANGUAGES.find((each) => element.matches(`:lang(${each})`)) ?? '';
  if (!arrived[code]) loadLanguage(code)?.then((language) => (arrived[code] = language) && element.requestUpdate());
  return arrived[code];
}
