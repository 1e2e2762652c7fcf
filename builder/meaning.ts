import { fieldTexts } from '../src/engine/fields.js';
import type { Look } from '../src/tuning/look/look.js';
import type { Source } from './sources.js';

/** The add-on and its table, gzipped. A test keeps it true. */
export const MEANING_KILOBYTES = 390;

const HELP_ADDRESS = /[/.](help|support|faqs?|docs?|documentation|kb|knowledge-?base|manual|hc)[/.-]/i;
const QUESTION = /\?\s*$|^how (to|do)\b/i;
/** The commonest words of English, and of hardly any other language. */
const ENGLISH = /\b(the|and|you|your|how|what|with)\b/i;
const SAMPLE_SIZE = 200;

/** Whether this is an FAQ or a help site in English, whose visitors ask in words of their own. */
export function answersQuestions({ records, site }: Source, look: Look): boolean {
  const sample = records.slice(0, SAMPLE_SIZE);
  const share = (pattern: RegExp, ...fields: (string | undefined)[]): number =>
    sample.filter((record) => fields.some((field = '') => pattern.test(fieldTexts(record, field).join(' ')))).length /
    sample.length;
  if (!site) return look.layout === 'faq' && share(ENGLISH, look.title, look.description) > 0.5;
  const isHelp = share(HELP_ADDRESS, 'url') > 0.5 || share(QUESTION, 'title', 'heading') > 0.25;
  return isHelp && share(ENGLISH, 'title', 'text') > 0.5;
}
