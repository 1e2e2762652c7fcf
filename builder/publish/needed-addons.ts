import { isServiceReply } from '../../src/data/fetch-source.js';
import { createFiles } from '../../src/data/files.js';
import { readRecords } from '../../src/data/read-records.js';
import { safeUrl } from '../../src/elements/results/urls.js';
import { wantsExtras } from '../../src/engine/abilities/wants-extras.js';
import { fieldTexts } from '../../src/engine/fields.js';
import { PLAIN_LOOK, sameLook } from '../../src/tuning/look/look.js';
import { languageOf, type Work } from '../work.js';
import { needsPlainDiv, SEARCH_LANGUAGES } from './choices.js';
import { isPacked } from './packing.js';

/** Asks the reader that the page will run whether it can do alone. */
async function needsFiles(records: unknown[]): Promise<boolean> {
  const bytes = new TextEncoder().encode(JSON.stringify(records));
  let hasAsked = isServiceReply(bytes);
  await readRecords(bytes, {}, async () => ((hasAsked = true), createFiles()));
  return hasAsked;
}

/** All that the main script draws alone. */
function isListOfLinks({ look, source, detected, choices }: Work): boolean {
  const { link } = detected.roles;
  const isPlain = sameLook({ ...look, showAll: false, accent: undefined }, PLAIN_LOOK) && !needsPlainDiv(choices);
  return isPlain && !!link && source.records.every((record) => safeUrl(fieldTexts(record, link)[0]));
}

/** Every add-on that the published search needs, whatever a visitor presses. Only a rare query asks for one more file. */
export async function neededAddons(work: Work): Promise<string[]> {
  const { source, settings, look, choices, telemetry, semantic } = work;
  const language = languageOf(work);
  const spoken = [language, settings.language?.slice(0, 2).toLowerCase()];
  return [
    (choices.explains || settings.matching === 'letters' || wantsExtras(source.records, settings)) && 'engine',
    isPacked(work) && 'pack',
    // What a link leads to tomorrow may need reading and drawing that it does not need today.
    (source.url || (await needsFiles(source.records))) && 'files',
    source.reader,
    (source.url || !isListOfLinks(work)) && 'views',
    (look.place !== 'page' || settings.rules?.some(({ goTo }) => goTo) || needsPlainDiv(choices)) && 'popups',
    choices.explains && 'why',
    // Its table is large, and has a file of its own so that no first result waits for it.
    semantic && 'semantic',
    telemetry && 'log',
    ...SEARCH_LANGUAGES.filter((code) => !language || spoken.includes(code)),
  ].flatMap((name) => name || []);
}
