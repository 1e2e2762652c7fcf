import { judgeRoles } from '../src/data/judge-roles.js';
import { listFields } from '../src/engine/fields.js';
import { judgeFields } from '../src/engine/judge-fields.js';
import type { Settings } from '../src/engine/types.js';
import { publishable } from '../src/tuning/draft.js';
import { inlineData, writeEmbedCode, type Tag } from '../src/tuning/embed-code.js';
import { lookTags, PLAIN_LOOK, type Look } from '../src/tuning/look/look.js';
import { proposeLook } from '../src/tuning/look/propose.js';
import { SAMPLE_SIZE } from '../src/tuning/look/survey.js';
import type { Source } from './sources.js';

/** Where this site keeps a file of the built package. */
export const builtUrl = (name: string): string => new URL(`sdk/${name}`, document.baseURI).href;

export const SCRIPT_URL = builtUrl('fuzzy-sdk.min.js');

/** A source with the maker's tuning. */
export interface Work {
  source: Source;
  draft?: Settings;
  look: Look;
}

/** The maker's own data gets the look that suits it. The samples, which are there to be searched, start as plain lists. */
export function startingLook({ records, credit, descriptionField, site }: Source): Look {
  // Listing every page would have each visitor read the whole site.
  if (site) return PLAIN_LOOK;
  if (credit) return { ...PLAIN_LOOK, description: descriptionField, showAll: true };
  const sample = records.slice(0, SAMPLE_SIZE);
  return proposeLook(sample, judgeRoles(records, judgeFields(records), listFields(sample)));
}

interface SnippetOptions {
  script?: string;
  /** What stands inside `<fuzzy-search>` in place of its `src`. */
  inline?: string;
}

/** The tags, one to a line. */
export function writeSnippet({ source, draft, look }: Work, options: SnippetOptions = {}): string {
  const { script = SCRIPT_URL, inline = source.url ? undefined : inlineData(source.records) } = options;
  const settings = publishable({ ...source.settings, ...draft });
  const isTuned = Object.keys(settings).some((key) => key !== 'version');
  const box: Tag = {
    name: 'fuzzy-search',
    attributes: { src: !inline && source.url, config: isTuned && JSON.stringify(settings) },
    content: inline,
  };
  const tags = lookTags(look, box, { name: 'fuzzy-results', attributes: {} });
  return writeEmbedCode([{ name: 'script', attributes: { src: script } }, ...tags], '\n');
}
