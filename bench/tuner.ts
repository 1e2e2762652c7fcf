// Does "Tune for me" improve queries that it was not given? Run: npx tsx bench/tuner.ts
import { readFileSync } from 'node:fs';
import { parseRecords } from '../src/data/index.js';
import { createIndex, type Hit, type Settings } from '../src/engine/index.js';
import { autoTune } from '../src/tuning/auto-tuner.js';
import { dialSettings, readDials, type Dials } from '../src/tuning/dials.js';
import { guardNames } from '../src/tuning/safeguard.js';
import { makeQueries, WORD_QUERIES } from './data/queries.js';
import type { Query, Row } from './types.js';

const MARKS = 20;
const HELD_OUT = 600;
const SEEDS = 10;

/** From vega-datasets. The first field is the record's name, and the second what else people recall of it. */
const DATA = {
  films: { file: 'movies.json', fields: ['Title', 'Director', 'Distributor', 'Major Genre'] },
  airports: { file: 'airports.csv', fields: ['name', 'city', 'state', 'country'] },
};

function startingSettings([name, context, ...rest]: string[]): Record<string, Settings> {
  const upsideDown = { [name]: 0.5, [context]: 5, [rest[0]]: 5 };
  return {
    'no typos forgiven': { fuzziness: 0 },
    'weights upside down': { fieldWeights: upsideDown },
    'a field left out': { fields: [name, ...rest] },
    'all three, and no word parts': {
      fuzziness: 0,
      fieldWeights: upsideDown,
      fields: [name, ...rest],
      prefixBoost: false,
      substring: false,
    },
    'the defaults': {},
  };
}

function readRows(file: string, fields: string[]): Row[] {
  const { records } = parseRecords(
    readFileSync(new URL(`../node_modules/vega-datasets/data/${file}`, import.meta.url)),
  );
  return (records as Row[]).map((record) =>
    Object.fromEntries(fields.map((field) => [field, `${record[field] ?? ''}`])),
  );
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

console.log(
  '| data | starting settings | held out, before | held out, after | worst run, after | marks first, after |',
);
console.log('| --- | --- | --: | --: | --: | --: |');

for (const [label, { file, fields }] of Object.entries(DATA)) {
  const rows = readRows(file, fields);
  const index = createIndex(rows, { fields });
  const rank = ({ text, right }: Query, dials: Dials): number | undefined =>
    index.search(text, { ...dialSettings(dials), maxResults: 30 }).hits.findIndex((hit) => right.includes(hit.index)) +
      1 || undefined;
  const shareFirst = (queries: Query[], dials: Dials): number =>
    mean(queries.map((query) => +(rank(query, dials) === 1)));

  const splits = Array.from({ length: SEEDS }, (_, seed) => {
    const marks = makeQueries(rows, WORD_QUERIES, MARKS, seed + 1);
    const marked = new Set(marks.flatMap(({ right }) => right));
    const others = makeQueries(rows, WORD_QUERIES, HELD_OUT, seed + 1001);
    return { marks, heldOut: others.filter(({ right }) => !right.some((record) => marked.has(record))) };
  });

  for (const [start, settings] of Object.entries(startingSettings(fields))) {
    const dials = readDials(settings, fields);
    const titleOf = (row: unknown): string => (row as Row)[fields[0]];
    const firstHit = async (query: string, tried: Settings): Promise<Hit | undefined> =>
      index.search(query, { ...tried, maxResults: 1 }).hits[0];
    const keepsNames = guardNames({ titles: rows.map(titleOf), titleOf, firstHit }, dialSettings(dials));
    const isHarmless = (tried: Dials): Promise<boolean> => keepsNames(dialSettings(tried));
    const [before, after, onMarks]: number[][] = [[], [], []];
    for (const { marks, heldOut } of splits) {
      const tuned = await autoTune({ marks, dials, usualFields: fields, rank, isHarmless });
      before.push(shareFirst(heldOut, dials));
      after.push(shareFirst(heldOut, tuned.dials));
      onMarks.push(shareFirst(marks, tuned.dials));
    }
    const figures = [mean(before), mean(after), Math.min(...after), mean(onMarks)].map(percent);
    console.log(`| ${[label, start, ...figures].join(' | ')} |`);
  }
}
