import type { Entry } from './read-page.js';

const HEADINGS = 'h2, h3, h4, h5, h6, [role=heading]';

/** Items that stand side by side, with no other text between them. Hits are reordered only within one. */
export interface Section {
  parent: Node;
  entries: Entry[];
  /** What introduces it, where the list has several sections. */
  heading?: Element;
}

/** Whether an element among the items is only a heading for those that follow it. */
export function isHeadingItem(item: Element): boolean {
  if (item.matches('tr'))
    return item.children.length === 1 && (item.firstElementChild as HTMLTableCellElement).colSpan > 1;
  const heading = item.matches(HEADINGS) ? item : item.querySelector(HEADINGS);
  return heading?.textContent.trim() === item.textContent.trim() && !item.querySelector('a[href], img');
}

/** The nearest earlier sibling that says something. Rules and spacers do not part a list. */
function textBefore(element: Element): Element | null {
  let before = element.previousElementSibling;
  while (before && (before.matches('script, style, template') || !before.textContent.trim())) {
    before = before.previousElementSibling;
  }
  return before;
}

function headingOf(first: Element): Element | undefined {
  for (let element: Element | null = first; element; element = element.parentElement) {
    const before = textBefore(element);
    if (before) return isHeadingItem(before) ? before : undefined;
  }
  return undefined;
}

/** The sections of the entries that are on this page, which must be in the page's own order. */
export function sectionsOf(entries: Entry[]): Section[] {
  const sections: Section[] = [];
  const sectionByElement = new Map<Element | null, Section>();
  for (const entry of entries) {
    const { element, host } = entry;
    if (host || !element.parentNode) continue;
    let section = sectionByElement.get(element.previousElementSibling) ?? sectionByElement.get(textBefore(element));
    if (!section) sections.push((section = { parent: element.parentNode, entries: [] }));
    section.entries.push(entry);
    sectionByElement.set(element, section);
  }
  if (sections.length < 2) return sections;
  return sections.map((section) => {
    const heading = headingOf(section.entries[0].element);
    return { ...section, heading: heading && !sectionByElement.has(heading) ? heading : undefined };
  });
}
