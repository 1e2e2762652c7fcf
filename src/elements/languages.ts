import type { Language } from '../languages/en.js';
import { loadAddon } from '../loader/load.js';
import type { SearchMember } from './search-member.js';

const LANGUAGES = ['ar', 'de', 'es', 'fr', 'ja', 'pt'] as const;

const requests: Record<string, Promise<unknown>> = {};
const languages: Record<string, Language> = {};

/** The file for the element's `lang`, own or inherited. Until it arrives, or if it never does, there is none. */
export function languageOf(element: SearchMember): Language | undefined {
  const code = LANGUAGES.find((each) => element.matches(`:lang(${each})`));
  if (code && !languages[code]) {
    requests[code] ??= loadAddon(code).then((language) => (languages[code] = language));
    requests[code].then(
      () => element.requestUpdate(),
      () => {},
    );
  }
  return languages[code!];
}
