import { css } from 'lit';
import { getSearch } from '../hub/hub.js';
import type { Search } from '../hub/search.js';
import { loadAddon } from '../loader/load.js';
import { addStyles } from './add-styles.js';
import { define } from './define.js';

/** The add-on that defines each optional tag. */
const ADDONS = new Map<string, 'views' | 'popups' | 'why' | 'tuning'>([
  ['fuzzy-filter', 'views'],
  ['fuzzy-sort', 'views'],
  ['fuzzy-dialog', 'popups'],
  ['fuzzy-source', 'popups'],
  ['fuzzy-why', 'why'],
  ['fuzzy-tuning-panel', 'tuning'],
]);

/** Keeps the place of the dialog's button, so that a header does not move when it comes. */
const placeholder = css`
  fuzzy-dialog:not(:defined, [failed]) {
    display: inline-block;
    width: 12.5em;
    height: 2.4375em;
  }
  fuzzy-dialog:not(:defined, [failed]) > * {
    display: none;
  }
`;

const watched = new WeakSet<Node>();

/** Fetches the add-on for each optional tag in a tree, and in the open shadow roots within it, now and from now on. */
export function watchTags(root: Document | ShadowRoot): void {
  if (watched.has(root)) return;
  watched.add(root);
  const observer = new MutationObserver((changes) =>
    changes.forEach(({ addedNodes }) => addedNodes.forEach(lookUnder)),
  );
  observer.observe(root, { childList: true, subtree: true });
  lookUnder(root);
}

function lookUnder(node: Node): void {
  for (const element of [node, ...((node as Element).querySelectorAll?.('*') ?? [])] as Element[]) {
    if (ADDONS.has(element.localName)) upgrade(element);
    else if (element.hasAttribute?.('data-fuzzy-search')) mount(element);
    // Our own elements draw no tags that are not defined.
    else if (element.shadowRoot && !('search' in element)) watchTags(element.shadowRoot);
  }
}

function upgrade(element: Element): void {
  if (customElements.get(element.localName)) return;
  addStyles(element.getRootNode() as Document, placeholder);
  const search = (): Search => getSearch(element.getAttribute('index'));
  loadAddon(ADDONS.get(element.localName)!).then(
    ({ elements }) => {
      define(...elements);
      // Loading again takes back the warning.
      if (element.hasAttribute('failed') && search().options) search().load();
    },
    (error) => {
      // A dialog's search then stands in the page.
      element.setAttribute('failed', '');
      search().warn(error);
      addEventListener('fuzzy-query', () => upgrade(element), { once: true });
    },
  );
}

function mount(container: Element): void {
  loadAddon('popups').then(
    ({ mount }) => mount(container),
    (error: Error) => container.replaceChildren(error.message),
  );
}
