import type { Tag } from '../../../tuning/embed-code.js';

/** The elements that pasting these tags would make. For the tag `fuzzy-search`, `box` is used as it is. */
export function buildTags(tags: Tag[], box: Element): Element[] {
  return tags.map(({ name, attributes: { style, ...attributes }, children = [] }) => {
    if (name === 'fuzzy-search') return box;
    const element = document.createElement(name);
    for (const [attribute, value] of Object.entries(attributes)) {
      if (value === true || typeof value === 'string') element.setAttribute(attribute, value === true ? '' : value);
    }
    // As a property, the style is allowed under a content policy that forbids the attribute.
    if (style) element.style.cssText = `${style}`;
    element.append(...buildTags(children, box));
    return element;
  });
}
