import { counted } from '../../src/elements/tuning-panel/messages.js';
import { inlineData, writeEmbedCode, type Tag } from '../../src/tuning/embed-code.js';
import { everyTag, searchTags, type Work } from '../work.js';
import { isFramed, needsPlainDiv } from './choices.js';
import type { Code } from './code-box.js';
import { baseTags } from './frame.js';
import { DATA, PACK, SCRIPT, SETTINGS } from './file-names.js';
import { isPacked } from './packing.js';
import { EMBED_LIMIT, PLATFORMS } from './platforms.js';
import { sourceTags } from './source-tags.js';

export interface EmbedCode extends Code {
  /** Whether it could hold the data and the settings, and still be pasted. */
  fits: boolean;
  /** Whether it reads them from the folder. */
  readsFolder: boolean;
}

const scriptTag = (src: string): Tag => ({ name: 'script', attributes: { src } });

/** The box with its settings, and with the records unless they have a link. */
export function boxTag({ source, settings, semantic, telemetry }: Work, content?: string): Tag {
  const config = Object.keys(settings).some((key) => key !== 'version') && JSON.stringify(settings);
  const attributes = { src: source.url, config, semantic, telemetry: telemetry?.to, anonymize: telemetry?.anonymize };
  return { name: 'fuzzy-search', attributes, content };
}

/** A frame may forbid its links to replace the page around it, and allow a new tab. */
const embeddedTags = (work: Work, box: Tag): Tag[] =>
  searchTags(work, box, { 'link-target': isFramed(work.choices) && '_blank' });

function tagsReading(folder: string, work: Work): Tag[] {
  const box = boxTag(work);
  box.attributes.src ??= folder + (isPacked(work) ? PACK : DATA);
  // The look depends on the settings themselves, so their address takes their place only now.
  const tags = embeddedTags(work, box);
  everyTag(tags).find(({ name }) => name === 'fuzzy-search')!.attributes.config = folder + SETTINGS;
  return tags;
}

/** The same search as a `<div data-fuzzy-search>`, which has no dialog and no column of filters. */
function asPlainDiv(tags: Tag[], { look }: Work): Tag {
  const all = everyTag(tags);
  const { src, ...others } = Object.assign(
    {},
    ...all.filter(({ name }) => /^fuzzy-(search|results)$/.test(name)).map(({ attributes }) => attributes),
  ) as Tag['attributes'];
  const has = (tag: string): boolean => all.some(({ name }) => name === tag);
  const data = {
    'fuzzy-search': true,
    source: src,
    ...others,
    'filter-by': has('fuzzy-filter') && look.filters.join(', '),
    'sort-by': has('fuzzy-sort') && look.sorts.join(', '),
  };
  const { lang, dir } = tags[0].attributes;
  const style = look.accent && `--fuzzy-accent:${look.accent}`;
  const prefixed = Object.entries(data).map(([name, value]) => [`data-${name}`, value]);
  return { name: 'div', attributes: { ...Object.fromEntries(prefixed), lang, dir, style } };
}

/** All the records, or enough of them to be too long. The code is written anew at each keystroke in the address. */
function upToLimit(records: unknown[]): unknown[] {
  let length = 0;
  const last = records.findIndex((record) => (length += JSON.stringify(record).length) > EMBED_LIMIT);
  return last < 0 ? records : records.slice(0, last + 1);
}

/** For the folder's own page, which may read no file when it is opened from the disk, and so holds any data that is light. */
export function writePageCode(work: Work): string {
  if (work.others.length) return writeEmbedCode([scriptTag(SCRIPT), ...sourceTags(work)], '\n');
  const { url, records } = work.source;
  const box = boxTag(work, url || isPacked(work) ? undefined : inlineData(records));
  if (isPacked(work)) box.attributes.src = PACK;
  return writeEmbedCode([scriptTag(SCRIPT), ...searchTags(work, box)], '\n');
}

/** For the site's header: a dropdown over all the sources, which leads to the results page. */
export function writeHeaderCode(work: Work, folder: string): string {
  const tags = sourceTags(work, folder, {
    seeAll: work.choices.resultsAddress?.trim().replace(/^(?=[\w-]+\.(?!html?\b))/, 'https://') || folder,
  });
  return writeEmbedCode(
    [scriptTag(folder + SCRIPT), ...tags],
    PLATFORMS[work.choices.platform].rewritesCode ? '' : '\n',
  );
}

/** The code for the maker's platform. `folder` ends in a slash. With `lentScript`, it needs no folder if it fits. */
export function writeCode(work: Work, folder: string, lentScript?: string): EmbedCode {
  const { source, choices } = work;
  const newLine = PLATFORMS[choices.platform].rewritesCode ? '' : '\n';
  const write = (script: string, tags: Tag[]): string =>
    writeEmbedCode([...baseTags(work), scriptTag(script), ...tags], newLine);
  if (work.others.length)
    return {
      text: write(folder + SCRIPT, sourceTags(work, folder, { isFramed: isFramed(choices) })),
      fits: false,
      readsFolder: true,
    };
  const fromFolder = tagsReading(folder, work);
  if (needsPlainDiv(choices))
    return { text: write(folder + SCRIPT, [asPlainDiv(fromFolder, work)]), fits: false, readsFolder: true };

  const inline = source.url ? undefined : inlineData(upToLimit(source.records));
  const text = write(lentScript ?? folder + SCRIPT, embeddedTags(work, boxTag(work, inline)));
  const fits = text.length <= EMBED_LIMIT;
  if (!fits || !(choices.holdsData || lentScript))
    return { text: write(folder + SCRIPT, fromFolder), fits, readsFolder: true };
  const long = inline ? { text: inline, label: `… ${counted(source.records.length, 'record')} …` } : undefined;
  return { text, long, fits, readsFolder: false };
}
