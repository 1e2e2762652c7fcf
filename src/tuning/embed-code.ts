/** One tag of the embed code. An attribute that is `true` is written bare, and one that is unset not at all. */
export interface Tag {
  name: string;
  attributes: Record<string, string | boolean | undefined>;
  /** Markup, which is trusted. */
  content?: string;
  children?: Tag[];
}

const reference = (character: string): string => `&#${character.codePointAt(0)};`;

/** JSON keeps its double quotes inside single ones, so the maker can still read it. */
function quoted(value: string): string {
  const quote = value.includes('"') ? "'" : '"';
  const escaped = value
    .replaceAll('&', '&amp;')
    .replace(/[<>\p{Cc}\u2028\u2029]/gu, reference)
    .replaceAll(quote, reference(quote))
    // Site builders run pasted code through template languages in which these open a tag.
    .replace(/\{(?=[{%])/g, reference);
  return quote + escaped + quote;
}

function writeTag({ name, attributes, content = '', children = [] }: Tag, newLine: string): string {
  const written = Object.entries(attributes).map(([attribute, value]) =>
    typeof value === 'string' ? ` ${attribute}=${quoted(value)}` : value ? ` ${attribute}` : '',
  );
  if (name === 'base') return `<base${written.join('')}>`;
  const deeper = newLine && `${newLine}  `;
  const inside = children.length ? children.map((child) => deeper + writeTag(child, deeper)).join('') + newLine : '';
  return `<${name}${written.join('')}>${content.replace(/\s*[\r\n]\s*/g, ' ').trim()}${inside}</${name}>`;
}

/** The tags, safe to paste whatever their attributes hold. They are on one line, unless `newLine` parts them. */
export const writeEmbedCode = (tags: Tag[], newLine = ''): string =>
  tags.map((tag) => writeTag(tag, newLine)).join(newLine);

/** Records as the inline script that `<fuzzy-search>` reads. No text in them can end it early, or pass for a shortcode. */
export function inlineData(records: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(records).replace(
    /[<\u2028\u2029]|\{(?=[{%])|\[(?=[a-z])(?!(true|false|null)[,\]])/g,
    escape,
  );
  return `<script type="application/json">${json}</script>`;
}
