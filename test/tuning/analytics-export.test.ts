import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAnalyticsExport } from '../../src/tuning/analytics-export.js';
import { summarizeLog } from '../../src/tuning/log-summary.js';
import { outcomeOf, readLogEntries } from '../../src/tuning/query-log.js';

const read = (file: string | Buffer) =>
  readAnalyticsExport(Buffer.from(file)).map(
    ({ query, count, hasFailed }) => `${query} ${count}${hasFailed ? '!' : ''}`,
  );

/** Model-written, after each tool's format. */
const EXPORTS: [tool: string, file: string | Buffer, expected: string[]][] = [
  [
    'Google Analytics',
    '# ----------\n# Search terms\n# Start date: 20261101\n# ----------\n\nSearch term,Total users,Event count\n,90,"1,300"\nBoba,3,4\n(not set),70,80\nsofa,900,"1,204"\nboba ,1,1\n#7 hook,1,2',
    ['sofa 1204', 'boba 5', '#7 hook 2'],
  ],
  [
    'Matomo',
    Buffer.from("\uFEFFLabel,Searches,% Search Exits\nsofa,7,10%\n'=1+1,1,0%\nOthers,40,3%\nTotal,48,3%", 'utf16le'),
    ['sofa 7', '=1+1 1'],
  ],
  [
    'Plausible',
    'property,value,visitors,events,percentage\nsearch_term,mug,8,9,1\nsearch_term,sofa,2,3,1\nfailed_search,sofa,2,3,1\nfailed_search,(none),8,9,1\nsearch_outcome,none,2,3,1',
    ['sofa 3!'],
  ],
  [
    'Umami',
    'website_id,event_id,event_name,data_key,string_value,number_value\nw,1,search,search_term,mug,\nw,1,search,search_results,4.0000,4\nw,2,search,search_term,mug,',
    ['mug 2'],
  ],
];
for (const [tool, file, expected] of EXPORTS)
  test(`reads an export of ${tool}`, () => assert.deepEqual(read(file), expected));

test('a search for "total" or "others" counts, and a tool’s own sums do not', () => {
  const file = 'Label,Searches\nGrand total,60\ntotal,9\nTotal,5\nmug,4\nothers,2\nOthers,40\n,\n';
  assert.deepEqual(read(file), ['total 14', 'mug 4', 'others 2']);
});

test('a count is read however it was saved, and a search without one is kept', () => {
  const file = 'Label;Searches\nmug;1,2E+03\ncup;９０\njug;7,00\nurn;n/a\npot;0';
  assert.deepEqual(read(file), ['mug 1200', 'cup 90', 'jug 7', 'urn 1']);
});

test('a file of something else is refused with what to export', () => {
  assert.throws(() => read('Page,Views\n/,4'), /no column of searches.*“Search term”/);
  assert.throws(() => read('Search term,Event count\n'), /lists no searches/);
});

test('a search that matched only in part has failed unless a result was chosen, and an old entry goes by its total', () => {
  const results = [
    { total: 0 },
    { total: 10, partial: true },
    { total: 2, correction: 'mug' },
    { total: 2 },
    { total: 0, goTo: { url: '/' } },
  ];
  assert.deepEqual(results.map(outcomeOf), ['none', 'partial', 'corrected', 'found', 'found']);
  const entries = [
    { query: 'washing machine', total: 10, outcome: 'partial' },
    { query: 'red wool hat', total: 3, outcome: 'partial', clicked: true },
    { query: 'returns', total: 0, outcome: 'found' },
    { query: 'old miss', total: 0 },
    { query: 'old hit', total: 1 },
  ].map((entry) => ({ ...entry, time: 1 }));
  const { failedQueries } = summarizeLog(readLogEntries({ version: 1, entries }));
  assert.deepEqual(
    failedQueries.map(({ query }) => query),
    ['washing machine', 'old miss'],
  );
});
