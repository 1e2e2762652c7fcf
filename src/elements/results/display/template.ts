import { fieldTexts } from '../../../engine/fields.js';
import { isPattern, namesIn, PLACEHOLDER, type HitReader } from '../hit-reader.js';
import { MarkWriter } from './mark-writer.js';
import { firstUrl, safeUrl } from '../urls.js';

/** A copy of the template with its placeholders filled in. Values only ever become text or harmless attributes. */
export function fillTemplate({ content }: HTMLTemplateElement, reader: HitReader): Node {
  const copy = content.cloneNode(true) as DocumentFragment;
  for (const parent of [copy, ...copy.querySelectorAll(':not(script,style)')]) {
    for (const attribute of [...((parent as Element).attributes ?? [])]) {
      if (isPattern(attribute.value)) fillAttribute(parent as Element, attribute, reader);
    }
    for (const node of [...parent.childNodes]) {
      if (!(node instanceof Text)) continue;
      const pieces = node.data.split(PLACEHOLDER);
      node.replaceWith(
        ...pieces.flatMap((piece, place) => (place % 2 ? new MarkWriter().nodes(reader.marked(piece)) : piece)),
      );
    }
  }
  return copy;
}

function fillAttribute(element: Element, { name, value: pattern }: Attr, reader: HitReader): void {
  const value = /href|src|action|^data$/.test(name)
    ? safeUrl(name === 'src' ? firstUrl(fillUrl(pattern, reader)) : fillUrl(pattern, reader))
    : pattern.replace(PLACEHOLDER, (_, field: string) => reader.text(field));
  if (value == null || /^(on|srcdoc|style)/.test(name)) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** A value that does not begin the URL is escaped, so that it cannot add parameters. */
export function fillUrl(pattern: string, reader: HitReader): string {
  const valueOf = (name: string): string | undefined => fieldTexts(reader.hit.item, reader.field(name))[0];
  // With nothing to fill in, "/products/{{slug}}" would lead somewhere else.
  if (!namesIn(pattern).some(valueOf)) return '';
  return pattern.replace(PLACEHOLDER, (_, name: string, offset: number) => {
    const value = valueOf(name) ?? '';
    // An address that is put after its folder, as in "/docs/{{url}}", keeps its anchor.
    const isAddress = /^\s*(url|link|href)\s*$/i.test(name) && !/[?#]/.test(pattern.slice(0, offset));
    return offset && !isAddress ? value.replace(/[%?#&+=\s]/g, encodeURIComponent) : value;
  });
}
