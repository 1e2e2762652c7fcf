import { create } from './dom.js';

const TAGS = ['fuzzy-search', 'fuzzy-results'];

/** The attribute that asks for a filter or a sort, its tag, and the attribute that names the fields there. */
const CONTROLS = [
  ['filter-by', 'fuzzy-filter', 'field'],
  ['sort-by', 'fuzzy-sort', 'fields'],
];

/** The editor let these through as plain data, so only what our own tags read may become an attribute. */
function readsAttribute(tag: string, name: string): boolean {
  const { observedAttributes } = customElements.get(tag) as unknown as { observedAttributes: string[] };
  return (
    observedAttributes.includes(name) ||
    (tag === TAGS[0] && ['name', 'in-place', 'telemetry', 'anonymize'].includes(name))
  );
}

/** Fills a `<div data-fuzzy-search>`, the form that survives editors which strip unknown tags. */
export function mount(container: Element): void {
  if (container.querySelector(TAGS[0])) return;
  // Searches that are given no name are kept apart.
  const earlier = document.querySelectorAll(TAGS[0]).length;
  const attributes = new Map(earlier ? [['index', `div-${earlier}`]] : []);
  for (const { name, value } of container.attributes) {
    if (name.startsWith('data-')) attributes.set(name === 'data-source' ? 'src' : name.slice('data-'.length), value);
  }
  for (const tag of attributes.has('in-place') ? [TAGS[0]] : TAGS) {
    const element = document.createElement(tag);
    for (const [name, value] of attributes) if (readsAttribute(tag, name)) element.setAttribute(name, value);
    container.append(element);
  }
  const controls = CONTROLS.filter(([asked]) => attributes.has(asked)).map(([asked, tag, name]) =>
    create(tag as 'fuzzy-filter', { index: attributes.get('index'), [name]: attributes.get(asked) }),
  );
  container.querySelector(TAGS[0])!.after(...controls);
}
