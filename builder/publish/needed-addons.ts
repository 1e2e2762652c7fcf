import { isServiceReply } from '../../src/data/fetch-source.js';
import { createFiles } from '../../src/data/files.js';
import { judgeRoles } from '../../src/data/judge-roles.js';
import { readRecords } from '../../src/data/read-records.js';
import { detectRoles } from '../../src/data/roles.js';
import { safeUrl } from '../../src/elements/results/urls.js';
import { fieldTexts, listFields, textsOf } from '../../src/engine/fields.js';
import { judgeFields } from '../../src/engine/judge-fields.js';
import { LANGUAGES } from '../../src/loader/load.js';
import { everyTag, languageOf, searchTags, type Work } from '../work.js';
import { needsPlainDiv } from './choices.js';

/** As `<fuzzy-results>` knows it. */
const MARKUP = /<\w|&#?\w+;/;

/** Asks the reader that the page will run whether it can do alone. */
async function needsFiles(records: unknown[]): Promise<boolean> {
  const bytes = new TextEncoder().encode(JSON.stringify(records));
  let hasAsked = isServiceReply(bytes);
  await readRecords(bytes, {}, async () => ((hasAsked = true), createFiles()));
  return hasAsked;
}

/** The main script draws one thing alone: a list of plain text in which every result is a link. */
function needsDisplay(work: Work, hasFiles: boolean): boolean {
  const { look, source, choices } = work;
  const tags = everyTag(searchTags(work, { name: 'fuzzy-search', attributes: {} }));
  const { layout, popup } = tags.find(({ name }) => name === 'fuzzy-results')!.attributes;
  if (layout || popup || look.details || work.telemetry || needsPlainDiv(choices)) return true;
  if (tags.some(({ name }) => /filter|sort|dialog/.test(name))) return true;

  const { records } = source;
  const allFields = listFields(records);
  const named = [look.title, look.description, look.link, look.image];
  if (named.some((field) => field && !allFields.includes(field))) return true;
  const fields = work.settings.fields ?? judgeFields(records);
  const link = look.link ?? (hasFiles ? judgeRoles : detectRoles)(records, fields, allFields).link;
  return !link || records.some((record) => !safeUrl(fieldTexts(record, link)[0]) || MARKUP.test(`${textsOf(record)}`));
}

/** Every add-on that the published search can come to ask for, whatever a visitor types or presses. */
export async function neededAddons(work: Work): Promise<string[]> {
  const { url, records, isWorkbook } = work.source;
  // What a link leads to tomorrow may need reading and drawing that it does not need today.
  const files = !!url || (await needsFiles(records));
  const needs = {
    // Any query that finds nothing asks for it, for the last-resort spellings.
    engine: true,
    files,
    xlsx: isWorkbook,
    display: !!url || needsDisplay(work, files),
    why: work.choices.explains,
  };
  const language = languageOf(work);
  const spoken = [language, work.settings.language?.slice(0, 2).toLowerCase()];
  return [
    ...Object.entries(needs).flatMap(([name, isNeeded]) => (isNeeded ? name : [])),
    ...LANGUAGES.filter((code) => !language || spoken.includes(code)),
  ];
}
