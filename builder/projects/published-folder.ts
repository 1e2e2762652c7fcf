import { strFromU8, unzipSync } from 'fflate';
import { toRecords } from '../../src/data/records.js';
import { fieldList } from '../../src/elements/field-list.js';
import { listFields } from '../../src/engine/fields.js';
import { readSettingsFile } from '../../src/tuning/draft.js';
import { readLook, type Look } from '../../src/tuning/look/look.js';
import { readChoices } from '../publish/choices.js';
import { DATA, numbered, PACK, PAGE, SCRIPT, SETTINGS, unnumbered } from '../publish/file-names.js';
import { emptySource, ownSource, type Source } from '../sources.js';
import { newProject, type ProjectWithData } from './project.js';

const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Our files in a zip, even if it was unpacked and packed again inside a folder. */
function unzipOurs(bytes: Uint8Array): Map<string, Uint8Array> {
  try {
    const files = unzipSync(bytes, {
      filter: ({ name }) => [PAGE, SCRIPT, DATA, SETTINGS].includes(unnumbered(nameOf(name))),
    });
    return new Map(Object.entries(files).map(([path, content]) => [nameOf(path), content]));
  } catch {
    return new Map();
  }
}

/** Release 0.3 wrote the look nowhere but in the page's tags. */
function lookOfPage(page: Document, columns: string[]): Look | undefined {
  const results = page.querySelector('fuzzy-results');
  const named = (selector: string, attribute: string): string[] =>
    [...page.querySelectorAll(selector)].flatMap((tag) => fieldList(tag.getAttribute(attribute) ?? '', columns));
  return readLook({
    place: page.querySelector('fuzzy-dialog') ? 'dialog' : results?.hasAttribute('popup') ? 'popup' : 'page',
    layout: results?.getAttribute('layout') ?? 'list',
    ...Object.fromEntries(
      ['title', 'description', 'image', 'link'].map((role) => [role, results?.getAttribute(`${role}-field`)]),
    ),
    details: results?.hasAttribute('detail-fields') && named('fuzzy-results', 'detail-fields'),
    filters: named('fuzzy-filter', 'field'),
    near: !!page.querySelector('fuzzy-sort[near]'),
    sorts: named('fuzzy-sort', 'fields'),
    accent: /--fuzzy-accent:([^;]+)/.exec(
      page.querySelector('[style*="--fuzzy-accent"]')?.getAttribute('style') ?? '',
    )?.[1],
    showAll: results?.hasAttribute('show-all'),
  });
}

function sourceOf(name: string, tag: Element | null, data: Uint8Array | undefined): Source {
  const url = tag?.getAttribute('src');
  if (!url || unnumbered(url) === PACK) return data ? ownSource(name, toRecords(data)) : emptySource(name);
  if (URL.canParse(url)) return { ...emptySource(new URL(url).hostname), url };
  return { ...emptySource('Your site'), url, site: 'closed' };
}

/** `tag` names the data: the box, or the one of its sources that stands at `place`. */
function projectOf(
  files: Map<string, Uint8Array>,
  page: Document,
  tag: Element | null,
  place: number,
): ProjectWithData {
  const label = tag?.getAttribute('label') ?? undefined;
  const name = (place && label) || page.title;
  const source = sourceOf(name, tag, files.get(numbered(DATA, place)));
  const columns = listFields(source.records);
  const saved = readSettingsFile(files.get(numbered(SETTINGS, place)) ?? '{}');
  const box = page.querySelector('fuzzy-search');
  const project = newProject(source, {
    name: name || 'My search',
    tuning: {
      ...saved,
      look: saved.look ?? lookOfPage(page, columns),
      logTo: box?.getAttribute('telemetry') ?? undefined,
      anonymize: box?.hasAttribute('telemetry') ? box.hasAttribute('anonymize') : undefined,
    },
    choices: readChoices({
      title: page.title,
      label,
      language: box?.closest('div[lang]')?.getAttribute('lang') ?? '',
      findsMeaning: tag?.hasAttribute('semantic'),
      explains: !page.querySelector('[hide-why]'),
    }),
  });
  // Only a folder that has its look in its settings holds nothing but columns that the maker ticked.
  if (saved.look) project.ticks = Object.fromEntries(columns.map((column) => [column, true]));
  return { project, source };
}

/** The project that a downloaded folder was made from, as far as it was published. Nothing for any other zip. */
export function readPublishedFolder(bytes: Uint8Array): ProjectWithData | undefined {
  const files = unzipOurs(bytes);
  if (![PAGE, SCRIPT, SETTINGS].every((name) => files.has(name))) return undefined;
  const page = new DOMParser().parseFromString(strFromU8(files.get(PAGE)!), 'text/html');
  const [first = page.querySelector('fuzzy-search'), ...others] = page.querySelectorAll('fuzzy-source');
  const own = projectOf(files, page, first, 0);
  const joined = others.map((tag, at) => projectOf(files, page, tag, at + 1));
  own.project.choices.joined = joined.map(({ project: { id, name } }) => ({ id, label: name }));
  return { ...own, joined };
}
