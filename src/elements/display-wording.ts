import { display, type DisplayMessages } from '../languages/display/en.js';
import { english, type Messages } from '../languages/en.js';
import { languageOf } from './languages.js';
import type { SearchHost } from './membership.js';
import type { VisitorElement } from './visitor-element.js';

export type Words = DisplayMessages & Messages;

/** The wording in the element's language, with what any element of its search gives in `messages`. */
export function wordsFor(host: SearchHost): Words {
  const language = languageOf(host);
  const members = [...host.search.members] as VisitorElement[];
  const words = Object.assign(
    {},
    english,
    display,
    language?.messages,
    language?.display,
    ...members.map(({ messages }) => messages),
  );
  // The box has made functions of any that were given as text.
  const { count, none } = members.find(({ wording }) => wording)?.wording ?? english;
  return { ...words, count, none };
}

/** Fills in a message's `{placeholder}`. */
export const phrase = (message: string, value: string | number): string => message.replace(/{\w*}/, () => `${value}`);
