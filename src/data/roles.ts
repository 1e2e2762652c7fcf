import type { Roles } from '../backends/backend.js';
import { sampleFields } from '../engine/fields.js';

const SAMPLE_SIZE = 20;
const TITLE_NAME = /^(title|name)$/i;
const LINK_NAME = /^(url|href|(perma)?link)$/i;
const IMAGE_NAME = /image|img|photo|picture|thumb|cover|poster|logo|avatar/i;
const PRICE_NAME = /^(?!compare).*(price|pre(is|cio|ço)|prix)\b/i;
const DESCRIPTION_NAMES = [/excerpt|summary|desc/i, /body|content|text|answer/i];
/** An Airtable export writes an attachment as `name.jpg (https://…)`. */
const ADDRESS = /^(https?:|data:|\.*\/|\S+\.html?$)|\(https:\S+\)$/;
const IMAGE_FILE = /\.(jpe?g|png|gif|webp|avif|svg)\b|airtableusercontent/i;

/** Which fields a result row shows, judged by their names and first values. `fields` are the searched ones. */
export function detectRoles(records: readonly unknown[], fields: string[], allFields: string[]): Roles {
  const samples = sampleFields(records, SAMPLE_SIZE);
  const sample = (field: string): string[] => samples.get(field) ?? [];
  const holding = (pattern: RegExp): string[] =>
    allFields.filter((field) => sample(field).filter((text) => pattern.test(text)).length * 2 > sample(field).length);
  const named = (pattern: RegExp, among: string[]): string | undefined => among.find((field) => pattern.test(field));

  const title = named(TITLE_NAME, [...fields, ...allFields]) ?? fields[0];
  const addresses = holding(ADDRESS);
  const images = holding(IMAGE_FILE).filter((field) => field !== title);
  const links = addresses.filter((field) => !images.includes(field) && !IMAGE_NAME.test(field));
  const link = named(LINK_NAME, allFields) ?? links[0];
  const texts = holding(/./).filter((field) => ![title, link, ...addresses, ...images].includes(field));
  const length = (field: string): number => sample(field).join().length;

  return {
    title,
    link,
    price: named(PRICE_NAME, holding(/\d/)),
    image: named(IMAGE_NAME, [...addresses, ...images]) ?? images[0],
    description:
      DESCRIPTION_NAMES.map((pattern) => named(pattern, texts)).find(Boolean) ??
      texts.filter((field) => fields.includes(field)).sort((a, b) => length(b) - length(a))[0],
  };
}
