import { html, type TemplateResult } from 'lit';
import { fieldTexts, findField } from '../engine/fields.js';
import type { Search } from '../hub/search.js';
import type { Sentence } from '../tuning/why/sentences.js';
import type { FuzzyResults } from './results/results.js';
import type { Sources } from './source/sources.js';

/** `table`, with whatever any element of the search gives under `name` in its `messages`. */
export function wordingOf<Table extends object>(search: Search, name: string, table: Table): Table {
  const members = [...search.members] as { messages?: Record<string, object> }[];
  return Object.assign({}, table, ...members.map(({ messages }) => messages?.[name]));
}

/** The field that the list of results shows as the title. */
export function titleFieldOf(search: Search): string {
  const { roles = {}, fields = [], allFields = [] } = search.summary ?? {};
  const chosen = (search.find('fuzzy-results') as FuzzyResults | undefined)?.titleField;
  return (chosen && findField(chosen, allFields)) ?? roles.title ?? fields[0] ?? '';
}

const LONGEST_TITLE = 80;

export function titleOf(record: unknown, search: Search): string {
  const holder = (search.backend as Sources | undefined)?.holderOf?.(record) ?? search;
  const characters = [...fieldTexts(record, titleFieldOf(holder)).join(', ')];
  return characters.slice(0, LONGEST_TITLE).join('') + (characters.length > LONGEST_TITLE ? '…' : '') || '…';
}

/** Quoted text is isolated, so that a word in another direction of writing cannot scramble the sentence. */
export function renderSentence(sentence: Sentence): (string | TemplateResult)[] {
  return sentence.map((piece) => (typeof piece === 'string' ? piece : html`<bdi>${piece.quoted}</bdi>`));
}

export function renderError(error: { message: string } | undefined): TemplateResult | undefined {
  return error && html`<p class="error" part="error" role="alert">${error.message}</p>`;
}
