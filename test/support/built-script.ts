// With TEST_BUILT set, the browser tests get this in place of src/index.ts and the hub, and so test dist/.
const script = Object.assign(document.createElement('script'), { src: '/dist/fuzzy-sdk.min.js' });
await new Promise((resolve, reject) =>
  document.head.append(Object.assign(script, { onload: resolve, onerror: reject })),
);

// The tests use the optional tags as soon as they have written them.
const tags = ['fuzzy-filter', 'fuzzy-why', 'fuzzy-tuning-panel'];
const elements = tags.map((tag) => document.body.appendChild(document.createElement(tag)));
await Promise.all(tags.map((tag) => customElements.whenDefined(tag)));
for (const element of elements) element.remove();

export const { FuzzySDK } = globalThis;
export const getSearch = globalThis[Symbol.for('fuzzy-mini-sdk.hub')];
