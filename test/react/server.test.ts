import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createIndex } from '../../src/engine/index.js';
import { Highlight } from '../../src/react/highlight.js';
import { FuzzySearch } from '../../src/react/search.js';
import { useFuzzySearch } from '../../src/react/use-fuzzy-search.js';

const DISHES = [
  { name: 'Fish & <chips>', tags: ['fried', 'seaside'], price: 9, chef: { name: 'Night kitchen' } },
  { name: 'Ramen', tags: ['soup'], price: 12 },
];

function highlighted(query: string, field: string, as?: 'b') {
  const [hit] = createIndex(DISHES, { fields: ['name', 'tags', 'chef.name'] }).search(query).hits;
  return renderToStaticMarkup(createElement(Highlight, { hit, field, as }));
}

function searched(...values: Parameters<typeof useFuzzySearch<(typeof DISHES)[number]>>) {
  let result!: ReturnType<typeof useFuzzySearch>;
  renderToStaticMarkup(createElement(() => void (result = useFuzzySearch(...values))));
  return result;
}

test('Highlight marks the match, and keeps a record’s markup as text', () => {
  assert.equal(highlighted('chips', 'name'), 'Fish &amp; &lt;<mark>chips</mark>&gt;');
});

test('Highlight reads lists, dotted paths, and fields that did not match or do not exist', () => {
  assert.equal(highlighted('seaside', 'tags'), 'fried, <mark>seaside</mark>');
  assert.equal(highlighted('night', 'chef.name', 'b'), '<b>Night</b> kitchen');
  assert.equal(highlighted('ramen', 'price'), '12');
  assert.equal(highlighted('ramen', 'chef.name'), '');
});

test('Highlight needs no field for plain strings', () => {
  const [hit] = createIndex(['green tea']).search('tea').hits;
  assert.equal(renderToStaticMarkup(createElement(Highlight, { hit })), 'green <mark>tea</mark>');
});

test('the hook answers in the first render, with the very records it was given', () => {
  assert.equal(searched(DISHES, 'ramne').hits[0].item, DISHES[1]);
  assert.equal(searched(DISHES, 'noodles', { synonyms: [['noodles', 'ramen']] }).total, 1);
  assert.equal(searched(DISHES, '', { showAll: true, filters: { price: { max: 10 } } }).total, 1);
});

test('the hook takes the tuning panel’s exported settings as they are', () => {
  assert.equal(searched(DISHES, 'soup', { version: 1, maxIndexRecords: 9, fieldWeights: { tags: 3 } }).total, 1);
});

test('the hook has no hits and no error while records load', () => {
  assert.deepEqual(searched(undefined, 'ramen', { fields: ['name'], sort: 'price' }), { hits: [], total: 0 });
});

test('the hook reports a refused query or setting, and does not throw', () => {
  assert.equal(searched(DISHES, 'a'.repeat(2000)).error?.code, 'query-too-long');
  assert.match(searched(DISHES, 'ramen', { fields: ['nmae'] }).error!.message, /"name"/);
});

test('on a server the box is a native input, which a form sends before the script has come', () => {
  const markup = renderToStaticMarkup(createElement(FuzzySearch, { name: 'q', value: 'tea', placeholder: 'Find' }));
  assert.match(markup, /^<fuzzy-search[^>]*><input (?=[^>]*name="q")(?=[^>]*value="tea")(?=[^>]*placeholder="Find")/);
  const picker = renderToStaticMarkup(createElement(FuzzySearch, { name: 'q', valueField: 'id' }));
  assert.doesNotMatch(picker, /<input[^>]*name=/);
});
