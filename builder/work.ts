import { listFields } from '../src/engine/fields.js';
import type { Settings } from '../src/engine/types.js';
import { hasTable } from '../src/semantic/table/table-meanings.js';
import { SMALL } from '../src/semantic/types.js';
import { publishable } from '../src/tuning/draft.js';
import type { Tag } from '../src/tuning/embed-code.js';
import { lookTags, type Look } from '../src/tuning/look/look.js';
import { keeping, renameInLook, renameInSettings, type Rename } from '../src/tuning/named-columns.js';
import { withColumns } from './columns/readable.js';
import { tickedOf } from './columns/ticks.js';
import { detect, type Detected } from './columns/uses.js';
import type { ProjectWithData } from './projects/project.js';
import type { Choices } from './publish/choices.js';
import type { Source } from './sources.js';

/** The records as visitors get them, and how they are read. `detected` is a new object whenever either changes. */
export interface Published {
  source: Source;
  detected: Detected;
  heldBack: string[];
}

/** The public side of a project. The preview, the code and the folder are made from this alone. */
export interface Work extends Published {
  title: string;
  settings: Settings;
  look: Look;
  choices: Choices;
  /** The attribute, where results are found by meaning too. */
  semantic?: typeof SMALL;
  /** What its results are called, where the box has several sources. */
  label: string;
  /** The box's other sources. */
  others: Work[];
  /** Where visitors' searches are sent. */
  telemetry?: { to: string; anonymize: boolean };
}

/** Whether pages read the maker's link, and so all of its columns. */
export const isLive = ({ project, source }: ProjectWithData): boolean =>
  !!source.url && (!!source.site || !project.choices.copiesLink);

function publish(kept: ProjectWithData, reading: Settings): Published {
  const { source, project } = kept;
  if (isLive(kept)) return { source, detected: detect(source.records, reading), heldBack: [] };
  const columns = listFields(source.records);
  const ticked = tickedOf(columns, project.ticks);
  const records = withColumns(source.records, ticked);
  return {
    source: { ...source, records, url: undefined, reader: undefined },
    detected: detect(records, reading),
    heldBack: columns.filter((column) => !ticked.includes(column)),
  };
}

/** Records are many, and most changes leave them as they are. */
const lastPublished = new WeakMap<Source, { basis: string; published: Published }>();

function publishedOf(kept: ProjectWithData): Published {
  const { source, project } = kept;
  const { columns, currency, language = project.choices.language || undefined } = project.tuning.draft;
  const basis = JSON.stringify([isLive(kept) || project.ticks, columns, currency, language]);
  if (lastPublished.get(source)?.basis !== basis)
    lastPublished.set(source, { basis, published: publish(kept, { columns, language }) });
  return lastPublished.get(source)!.published;
}

/** Drops whatever names a column that is not published. A site that cannot be read here may have any. */
export const fitTo = ({ detected: { columns } }: Published): Rename =>
  columns.length ? keeping(columns) : (column) => column;

export function workOf(kept: ProjectWithData): Work {
  const { name, tuning, startingLook, choices } = kept.project;
  const published = publishedOf(kept);
  const fit = fitTo(published);
  const to = tuning.logTo?.trim();
  const others = choices.joined.flatMap(({ id, label }, at) => {
    const other = kept.joined?.find(({ project }) => project.id === id);
    if (!other) return [];
    const own = workOf({ project: other.project, source: other.source });
    // The box has one language.
    const semantic = hasTable(choices.language) ? own.semantic : undefined;
    return { ...own, semantic, label: label.trim() || `Results ${at + 2}` };
  });
  return {
    ...published,
    title: choices.title?.trim() || usualTitle(kept, name),
    settings: publishable(renameInSettings({ ...kept.source.settings, ...tuning.draft }, fit)),
    look: renameInLook(tuning.look ?? startingLook, fit),
    choices,
    label: choices.label?.trim() || 'Results',
    others,
    semantic: choices.findsMeaning && hasTable(tuning.draft.language ?? choices.language) ? SMALL : undefined,
    telemetry: to ? { to, anonymize: tuning.anonymize ?? true } : undefined,
  };
}

/** A file's name is seldom fit for visitors, and may say more than the maker would. */
const usualTitle = ({ source }: ProjectWithData, name: string): string => (source.credit ? name : 'Search');

/** Empty where the search follows its page, as a whole site's does unless told otherwise: it may be in several. */
export const languageOf = ({ source, choices }: Work): string => choices.language ?? (source.site ? '' : 'en');

/** The tags around a box, both for the preview and for what is published. */
export function searchTags(work: Work, box: Tag, results: Tag['attributes'] = {}): Tag[] {
  const attributes = { 'hide-why': !work.choices.explains, ...results };
  return inLanguage(work, lookTags(work.look, box, { name: 'fuzzy-results', attributes }));
}

export function inLanguage(work: Work, tags: Tag[]): Tag[] {
  const lang = languageOf(work);
  // Left to the page, the language could be one that the maker's script lacks.
  return lang ? [{ name: 'div', attributes: { lang, dir: lang === 'ar' && 'rtl' }, children: tags }] : tags;
}

export const sourcesOf = (work: Work): Work[] => [work, ...work.others];

export const everyTag = (tags: Tag[]): Tag[] => tags.flatMap((tag) => [tag, ...everyTag(tag.children ?? [])]);
