import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import type { Backend } from '../../../src/backends/backend.js';
import type { Hit, QuerySettings } from '../../../src/engine/types.js';
import { AWKWARD_FIELD, AWKWARD_VALUE, positionOf, PRODUCTS, SETTINGS } from './catalogue.js';

const nameOf = ({ item }: Hit) => (item as { Name: string }).Name;
const marked = ({ matches }: Hit, field: string) =>
  matches
    .filter((match) => match.field === field)
    .flatMap(({ text, ranges }) => ranges.map(([start, end]) => text.slice(start, end)));

/** What every backend does. Call it inside a `describe`; `open` gives a backend for `PRODUCTS` and `SETTINGS`. */
export function keepsTheContract(open: () => Promise<Backend>): void {
  let backend: Backend;
  const load = () => backend.load(backend.remote ? undefined : { data: PRODUCTS }, backend.remote ? {} : SETTINGS);
  const first = async (query: string) => (await backend.search(query)).hits[0];
  const names = async (query: string, settings?: QuerySettings) =>
    (await backend.search(query, settings)).hits.map(nameOf);
  const listed = (settings: QuerySettings) => names('', { showAll: true, ...settings });

  before(async () => {
    backend = await open();
    await load();
  });

  it('reports its records, searched fields and roles', async () => {
    const { count, fields, roles } = await load();
    assert.deepEqual([count, fields, roles.title], [PRODUCTS.length, SETTINGS.fields, 'Name']);
  });

  it('gives each record back unchanged, with its position', async () => {
    for (const name of ['Puzzle', 'Blue', 'mug']) {
      const { item, index } = await first(name);
      assert.deepEqual([index, item], [positionOf(name), PRODUCTS[positionOf(name)]]);
    }
  });

  it('finds mistyped, unfinished and reordered words', async () => {
    for (const query of ['leathr', 'laether sofa', 'leat', 'SOFA leather', 'sofa seats']) {
      assert.deepEqual(await names(query), ['Leather sofa'], query);
    }
  });

  it('puts the first field above the others, and a word as typed above a corrected one', async () => {
    const { hits } = await backend.search('water');
    assert.deepEqual(hits.slice(0, 2).map(nameOf), ['Water bottle', 'Garden hose']);
    assert.ok(hits[0].score <= 1 && hits[0].score > hits[1].score && hits.at(-1)!.score > 0);
  });

  it('forgives no typo in an exact field', async () => {
    assert.deepEqual([await names('QXZRT'), await names('QXZRP')], [['Wafer tin'], []]);
  });

  it('finds nothing for nonsense or an empty query', async () => {
    for (const query of ['zzqqxxjj', '', '   ', '*', '?!']) {
      const { hits, total } = await backend.search(query);
      assert.deepEqual([hits, total], [[], 0], query);
    }
  });

  it('follows synonym groups, synonyms of several words, and one-way rules one way', async () => {
    assert.deepEqual(await names('couch'), ['Leather sofa']);
    assert.deepEqual(await names('boba'), ['Bubble tea straws']);
    assert.deepEqual((await names('tv')).sort(), ['Television stand', 'Tv guide']);
    assert.deepEqual(await names('television'), ['Television stand']);
  });

  it('does not need stop words to match', async () => {
    assert.deepEqual(await names('the sofa please', { requiredWords: 'all' }), ['Leather sofa']);
  });

  it('falls back to partial matches, and marks them', async () => {
    const { hits, partial } = await backend.search('sofa zzqqxxjj');
    assert.deepEqual([hits.map(nameOf), partial, hits[0].partial], [['Leather sofa'], true, true]);
    assert.deepEqual(await names('sofa zzqqxxjj', { requiredWords: 'all' }), []);
    assert.equal((await first('leather sofa')).partial, undefined);
  });

  it('gives UTF-16 ranges that hold after emoji, accents and markup', async () => {
    assert.deepEqual(marked(await first('creme mug'), 'Name'), ['crème', 'mug']);
    const { matches } = await first('glaze');
    const text = PRODUCTS[positionOf('mug')].Notes;
    assert.deepEqual(matches, [{ field: 'Notes', text, ranges: [[text.indexOf('glaze'), text.length]] }]);
  });

  it('searches lists, nested fields and fields with any name', async () => {
    assert.deepEqual((await first('casual')).matches, [{ field: 'Tags', text: 'casual wear', ranges: [[0, 6]] }]);
    assert.deepEqual(marked(await first('lisbon'), 'maker.town'), ['Lisbon']);
    assert.deepEqual(marked(await first('enormous'), AWKWARD_FIELD), ['enormous']);
  });

  it('searches only the fields that a query names', async () => {
    assert.deepEqual(await names('water', { fields: ['Notes'] }), ['Garden hose']);
  });

  it('reads quotes, minus signs and stars as plain text', async () => {
    for (const query of ['-sofa', '"sofa leather"', 'leather -sofa', 'sofa*', '`sofa` || (']) {
      assert.deepEqual(await names(query), ['Leather sofa'], query);
    }
  });

  it('counts every match, and pages through equal ones in input order', async () => {
    for (const [offset, maxResults, length] of [
      [0, 10, 10],
      [7, 5, 5],
      [10, 280, 280],
      [295, 10, 5],
      [9000, 10, 0],
      [0, 0, 0],
    ]) {
      const { hits, total } = await backend.search('screw', { offset, maxResults });
      const positions = Array.from({ length }, (_, place) => positionOf('screw') + offset + place);
      assert.deepEqual([total, hits.map(({ index }) => index)], [300, positions]);
    }
  });

  it('lists every record, and nothing else, when asked to show all', async () => {
    const { hits, total } = await backend.search('', { showAll: true, maxResults: 3 });
    assert.deepEqual([total, hits.map(({ index }) => index)], [PRODUCTS.length, [0, 1, 2]]);
    assert.equal(hits[0].score, 1);
  });

  it('filters by values', async () => {
    assert.deepEqual(await names('water', { filters: { Kind: 'Garden' } }), ['Garden hose']);
    assert.deepEqual(await listed({ filters: { Kind: ['C++', 'Garden'] } }), ['Garden hose', 'Tv guide']);
    assert.deepEqual(await listed({ filters: { Kind: 'clothes', Tags: 'formal' } }), ['Blue shirt']);
    assert.deepEqual(await listed({ filters: { Price: 900, Kind: '', Tags: [] } }), ['Leather sofa']);
  });

  it('filters by inclusive bounds on numbers and dates', async () => {
    assert.deepEqual(await listed({ filters: { Price: { min: 19.99, max: 25 } } }), ['Garden hose', 'Water bottle']);
    assert.deepEqual(await listed({ filters: { Price: { min: '150' } } }), ['Leather sofa', 'Television stand']);
    assert.deepEqual(await listed({ filters: { Added: { max: '2024-06-30' } } }), ['Garden hose', 'Water bottle']);
    assert.deepEqual(await listed({ filters: { Price: { min: 30, max: 20 } } }), []);
  });

  it('counts days from today, and keeps to the page’s filters as well as the visitor’s', async () => {
    const filters = { Added: { min: 'today', max: 'today+1' } };
    assert.deepEqual(await listed({ filters, today: '2024-06-30' }), ['Water bottle', 'Wafer tin']);
    assert.deepEqual(await listed({ filters, within: { Added: { max: 2023 } } }), []);
    assert.deepEqual(await listed({ filters: { Added: { max: 'today' } }, within: { Added: { min: '2024-07' } } }), [
      'Wafer tin',
    ]);
  });

  it('tells what each column holds', async () => {
    const { columns } = await backend.search('', { describe: true });
    const { kind, max, odd } = columns!.find(({ name }) => name === 'Price')!;
    assert.deepEqual([kind, max, odd], ['amount', '$900.00', { count: 1, examples: ['on request'] }]);
  });

  it('keeps a filter’s text as text', async () => {
    assert.deepEqual(await listed({ filters: { Kind: AWKWARD_VALUE } }), ['Puzzle box']);
    assert.deepEqual(await listed({ filters: { Kind: `x${AWKWARD_VALUE}` } }), []);
    assert.deepEqual(await listed({ filters: { [AWKWARD_FIELD]: 'enormous' } }), ['Television stand']);
  });

  it('counts values over all matches, commonest first', async () => {
    const filters = { Price: { min: 20, max: 100 }, Kind: ['Clothes', 'Garden'] };
    const { counts } = await backend.search('', { showAll: true, maxResults: 1, counts: ['Kind'], filters });
    const expected = [
      { value: 'Clothes', count: 2 },
      { value: 'Garden', count: 1 },
    ];
    assert.deepEqual(counts, { Kind: expected });
  });

  it('sorts numbers as numbers and text as text, with cells that hold no number last', async () => {
    assert.deepEqual(await names('shirt', { sort: '-Price' }), ['Blue shirt', 'Red shirt']);
    assert.deepEqual(await names('shirt', { sort: 'Name' }), ['Blue shirt', 'Red shirt']);
    const filters = { Kind: ['Furniture', AWKWARD_VALUE] };
    assert.deepEqual(await listed({ sort: 'Price', filters }), ['Television stand', 'Leather sofa', 'Puzzle box']);
    assert.deepEqual(await listed({ sort: '-Price', filters }), ['Leather sofa', 'Television stand', 'Puzzle box']);
  });

  it('keeps input order, or breaks ties by a field, when asked', async () => {
    assert.deepEqual((await names('water', { keepOrder: true })).slice(0, 2), ['Garden hose', 'Water bottle']);
    const filters = { Kind: 'Clothes' };
    assert.deepEqual(await listed({ filters, tieBreak: '-Price' }), ['Blue shirt', 'Red shirt']);
    assert.deepEqual(await listed({ filters, keepOrder: true }), ['Red shirt', 'Blue shirt']);
  });

  it('explains a hit with parts that sum to its score', async () => {
    for (const query of ['laether sofa', 'water', 'sofa zzqqxxjj']) {
      const hit = await first(query);
      const { matched, score, parts } = await backend.explain(query, hit.index);
      const sum = parts.reduce((total, { value }) => total + value, 0);
      assert.ok(matched && Math.abs(score - hit.score) < 1e-6 && Math.abs(sum - score) < 1e-6, query);
      assert.ok(parts.every(({ value, max }) => value >= 0 && value <= max + 1e-9));
    }
  });

  it('says when a record is not among the matches', async () => {
    for (const name of ['sofa', 'Blue']) {
      const { matched, score } = await backend.explain('red shirt', positionOf(name), { requiredWords: 'all' });
      assert.deepEqual([matched, score], [false, 0], name);
    }
  });

  it('refuses bad input with a clear error, and goes on working', async () => {
    await assert.rejects(backend.search('x'.repeat(1025)), { name: 'FuzzyError', message: /1,?024/ });
    await assert.rejects(backend.search('sofa', { fuzziness: 7 }), { code: 'bad-setting', message: /fuzziness/ });
    await assert.rejects(backend.search('sofa', { fields: ['Nmae'] }), { code: 'unknown-field', message: /Nmae/ });
    await assert.rejects(backend.explain('sofa', PRODUCTS.length), { code: 'bad-index' });
    assert.deepEqual(await names('sofa'), ['Leather sofa']);
  });
}
