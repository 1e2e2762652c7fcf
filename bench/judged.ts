// Scores the engine on suites of judged queries: `npm run bench:judged -- [--small] [--meaning] SUITE.json…`
// A suite is { name, fields, records, queries: [{ q, gains: { POSITION: GAIN } }] }. None is in this repository.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { createIndex } from '../src/engine/index.js';
import type { SearchResult } from '../src/engine/types.js';
import { createSemanticBackend, type Embed, type SemanticOptions } from '../src/semantic/index.js';
import { modelFiles } from '../test/semantic/minilm/model-files.js';
import { benchPath } from './files.js';
import { table } from './report/tables.js';

interface Suite {
  name: string;
  fields: string[];
  records: object[];
  queries: { q: string; gains: Record<number, number> }[];
}

const discounted = (gains: number[]): number =>
  gains.slice(0, 10).reduce((sum, gain, rank) => sum + gain / Math.log2(rank + 2), 0);

/** Mean nDCG@10, from 0 to 100. */
async function score(
  { queries }: Suite,
  search: (query: string) => SearchResult | Promise<SearchResult>,
): Promise<string> {
  let sum = 0;
  for (const { q, gains } of queries) {
    const found = (await search(q)).hits.map(({ index }) => gains[index] ?? 0);
    sum += discounted(found) / discounted(Object.values(gains).sort((a, b) => b - a));
  }
  return ((100 * sum) / queries.length).toFixed(1);
}

/** The model of `npm run test:minilm`, which installs its runtime. */
async function openMiniLm(): Promise<Embed> {
  for (const [path, bytes] of Object.entries(await modelFiles())) {
    const file = benchPath(`.cache/minilm/${path}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytes);
  }
  const runtime = benchPath(
    '../test/semantic/minilm/node_modules/@huggingface/transformers/dist/transformers.node.mjs',
  );
  const { env, pipeline } = await import(pathToFileURL(runtime).href);
  Object.assign(env, { allowRemoteModels: false, localModelPath: benchPath('.cache') });
  const extract = await pipeline('feature-extraction', 'minilm', {
    dtype: 'q8',
    session_options: { intraOpNumThreads: 1 },
  });
  return async (texts) => (await extract(texts, { pooling: 'mean' })).tolist();
}

async function scoreWithMeaning(suite: Suite, source: SemanticOptions): Promise<string> {
  const backend = createSemanticBackend({ ...source, cache: false, report: console.error });
  await new Promise((changed) => backend.load({ data: suite.records }, { fields: suite.fields }, { changed }));
  const result = await score(suite, (query) => backend.search(query));
  backend.dispose();
  return result;
}

const { values, positionals } = parseArgs({
  options: { small: { type: 'boolean' }, meaning: { type: 'boolean' } },
  allowPositionals: true,
});
const embed = values.meaning && (await openMiniLm());
const rows: string[][] = [];
for (const file of positionals) {
  const suite: Suite = JSON.parse(readFileSync(file, 'utf8'));
  const index = createIndex(suite.records, { fields: suite.fields });
  const words = await score(suite, (query) => index.search(query));
  const withTable = values.small ? await scoreWithMeaning(suite, { model: 'small' }) : '';
  const withModel = embed ? await scoreWithMeaning(suite, { embed }) : '';
  rows.push([suite.name, `${suite.queries.length}`, words, withTable, withModel]);
}
console.log(table(['suite', 'queries', 'words', 'with the table', 'with the model'], rows));
