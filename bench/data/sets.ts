import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { benchPath } from '../files.js';
import type { DataSet, Row } from '../types.js';
import {
  COMMAND_QUERIES,
  CONSONANT_QUERIES,
  makeQueries,
  makeSentences,
  PATH_QUERIES,
  WORD_QUERIES,
  type QueryStyle,
} from './queries.js';
import { cities, commands, definitions, installedPaths, paths, scatteredPaths, wordPaths } from './records.js';

export interface SetPlan {
  label: string;
  matching: DataSet['matching'];
  records(): Row[];
  /** By default, all that the records have. */
  fields?: string[];
  /** Without one, the queries are sentences. */
  style?: QueryStyle;
  /** How many queries there are, and how many of them are timed. */
  queries: number;
  timed: number;
  /** Whether a library is quick enough to answer all the queries, for accuracy. */
  scored?(library: string): boolean;
  /** By default, all that suit. */
  libraries?: string[];
  fresh?: true;
  /** A longer sample of the slow libraries, where a target rests on one. */
  sampleMs?: number;
}

const WORDS = { matching: 'words', style: WORD_QUERIES, queries: 1200 } as const;
const CITIES = { ...WORDS, fields: ['name', 'country'] };
const PATHS = { matching: 'letters', style: PATH_QUERIES } as const;
const WARM_UP_QUERIES = 100;
/** The peers that can keep up with typing on large data. */
const QUICK = ['ours', 'flexsearch', 'm31', 'minisearch', 'ufuzzy', 'fuzzysort'];
const ALL = (): boolean => true;

export const SETS: Record<string, SetPlan> = {
  fresh: {
    ...CITIES,
    label: '5,000 cities, fresh process',
    records: () => cities(5000),
    queries: 24,
    timed: 24,
    fresh: true,
    libraries: [...QUICK, 'ours-core', 'ours-standard', 'ours-idle'],
  },
  '5k': { ...CITIES, label: '5,000 cities', records: () => cities(5000), timed: 240, scored: ALL },
  '50k': {
    ...WORDS,
    label: '50,000 definitions',
    records: () => definitions(50_000),
    timed: 48,
    scored: ALL,
    libraries: QUICK,
  },
  '135k': {
    ...CITIES,
    label: '135,000 cities',
    records: () => cities(135_000),
    timed: 48,
    scored: ALL,
    libraries: [...QUICK, 'ours-refined'],
  },
  sentences: {
    label: 'sentences on 50,000 definitions',
    matching: 'words',
    records: () => definitions(50_000),
    queries: 1000,
    timed: 100,
    scored: ALL,
    libraries: ['ours', 'flexsearch'],
  },
  commands: {
    label: 'editor commands',
    matching: 'letters',
    records: commands,
    style: COMMAND_QUERIES,
    queries: 1000,
    timed: 250,
    scored: ALL,
  },
  paths: {
    ...PATHS,
    label: 'installed paths',
    records: () => installedPaths().map((path) => ({ path })),
    queries: 1000,
    timed: 100,
    scored: (library) => library !== 'fzf',
  },
  'paths-300k': {
    ...PATHS,
    label: '300,000 paths in shared folders',
    records: () => paths(300_000),
    queries: 20,
    timed: 20,
    sampleMs: 10_000,
    libraries: ['ours', 'fuzzaldrin-plus'],
  },
  scattered: {
    ...PATHS,
    label: '300,000 paths in random folders',
    records: () => scatteredPaths(300_000),
    queries: 20,
    timed: 20,
    sampleMs: 10_000,
    libraries: ['ours', 'fuzzaldrin-plus'],
  },
  consonants: {
    label: '300,000 paths of dictionary words, by consonants',
    matching: 'letters',
    style: CONSONANT_QUERIES,
    records: () => wordPaths(300_000),
    queries: 20,
    timed: 20,
    sampleMs: 10_000,
    libraries: ['ours', 'fuzzaldrin-plus'],
  },
};

/** Writes a set once for each version of the code and packages that make it, and returns the file. */
export function prepareSet(name: string): string {
  const sources = ['data/sets.ts', 'data/queries.ts', 'data/records.ts', 'package-lock.json'];
  if (SETS[name].style === PATH_QUERIES) sources.push('../package-lock.json');
  const hash = createHash('sha1').update(sources.map((source) => readFileSync(benchPath(source))).join());
  const file = benchPath(`.cache/${name}-${hash.digest('hex').slice(0, 8)}.json`);
  if (existsSync(file)) return file;

  const plan = SETS[name];
  const records = plan.records();
  const make = (from: Row[], count: number, seed: number) =>
    plan.style ? makeQueries(from, plan.style, count, seed) : makeSentences(from, count, seed);
  const queries = make(records, plan.queries, 4);
  const warmUpQueries = make(records.slice(0, 1000), WARM_UP_QUERIES, 5)
    .map(({ text }) => text)
    .filter((text) => !queries.some((query) => query.text === text));
  const set: DataSet = {
    matching: plan.matching,
    fields: plan.fields ?? Object.keys(records[0]),
    records,
    queries,
    warmUpQueries,
    ...(!plan.style && { whole: true }),
  };
  mkdirSync(benchPath('.cache'), { recursive: true });
  writeFileSync(file, JSON.stringify(set));
  return file;
}
