import type { Condition, Plan } from '../adapter.js';
import { MAX_BREVITY } from '../layout.js';
import type { Rank } from '../ranks.js';

export const WORDS_ANALYZER = 'words';
export const SYNONYMS_ANALYZER = 'words_and_synonyms';
/** The analyzer, and the part of each searched column that it makes. An index pushed by 0.2 has none. */
export const STEMS = 'stems';

/** How a word matched, from worst to best. */
const SPELLING = { typo: 0, prefix: 1, synonym: 2, exact: 3 };
/** These add up, so a word as typed gets all three. */
const NEAR_BOOST = { stem: 1, asTyped: 0.5, guessed: 0.3 };
const TOP_WEIGHT = 10;
const MAX_CLAUSES = 1024;
/** In each field: the five ways to match, and room for synonyms. */
const CLAUSES_PER_TERM = 8;
const TERM = /[\p{sc=Han}\p{sc=Hira}]|[^\p{sc=Han}\p{sc=Hira}]+/gu;

/**
 * For records that have every word. Left to itself the engine favours rare words, and so puts a rare misspelling above the word as typed. Instead every
 * clause adds a fixed whole number, and the sum has one digit for each of these ranks.
 */
function rankTops({ words }: Plan): Omit<Rank, 'rank'>[] {
  return [
    { name: 'words', top: words.length },
    { name: 'spelling', top: words.length * SPELLING.exact },
    { name: 'field', top: words.length * TOP_WEIGHT },
    { name: 'length', top: MAX_BREVITY },
  ];
}

export function readRanks(score: number, plan: Plan): Rank[] {
  let rest = Math.round(score);
  return rankTops(plan).reduceRight<Rank[]>((ranks, { name, top }) => {
    const rank = rest % (top + 1);
    rest = (rest - rank) / (top + 1);
    return [{ name, rank, top }, ...ranks];
  }, []);
}

/** The engine refuses a query of too many clauses, so where many fields are searched the last words are left out. */
export function withinClauseLimit(plan: Plan): Plan {
  const queries = plan.near && !plan.near.except ? 2 : 1;
  let room = Math.max(1, Math.floor(MAX_CLAUSES / (queries * CLAUSES_PER_TERM * plan.columns.length)));
  const words = plan.words.flatMap((word) => {
    // In a script without spaces, each character is a term.
    const terms = (word.match(TERM) ?? []).slice(0, room);
    room -= terms.length;
    return terms.join('') || [];
  });
  return { ...plan, words };
}

function scored(plan: Plan, ranks: number[], filter: object): object {
  const boost = rankTops(plan).reduce((score, { top }, place) => score * (top + 1) + (ranks[place] ?? 0), 0);
  return { constant_score: { filter, boost } };
}

const typoOptions = ({ one, two }: Plan['typos']): object => ({
  fuzziness: `AUTO:${one},${two}`,
  fuzzy_rewrite: 'constant_score',
});

/** Every way in which one word may match. Only the best counts. */
function wordQuery(word: string, plan: Plan): object {
  const heaviest = Math.max(...plan.columns.map(({ weight }) => weight)) || 1;
  const plain = { query: word, operator: 'and', analyzer: WORDS_ANALYZER };
  const typos = typoOptions(plan.typos);
  const queries = plan.columns.flatMap(({ column, weight, exact }) => {
    const reading = (spelling: number, type: string, options?: object): object =>
      scored(plan, [1, spelling, Math.round((TOP_WEIGHT * weight) / heaviest)], {
        [type]: { [column]: { ...plain, ...options } },
      });
    return [
      reading(SPELLING.exact, 'match'),
      reading(SPELLING.synonym, 'match', { analyzer: SYNONYMS_ANALYZER }),
      reading(SPELLING.prefix, 'match_bool_prefix'),
      ...(exact || !/\p{L}/u.test(word) ? [] : [reading(SPELLING.typo, 'match', typos)]),
    ];
  });
  return { dis_max: { queries } };
}

/** Where some words may be missing, the rare ones carry the meaning, so here the engine's own score is used. */
function someWordsQuery({ words, columns, typos }: Plan): object {
  const inColumns = (boost: number, searched: Plan['columns'], options: object, suffix = ''): object[] => {
    const fields = searched.map(({ column, weight }) => `${column}${suffix}^${weight}`);
    const clause = { query: words.join(' '), fields, type: 'most_fields', boost, ...options };
    return fields.length ? [{ multi_match: clause }] : [];
  };
  const lenient = columns.filter(({ exact }) => !exact);
  const query = words.filter((word) => /\p{L}/u.test(word)).join(' ');
  const mistyped = { query, analyzer: WORDS_ANALYZER, ...typoOptions(typos) };
  const should = [
    ...inColumns(NEAR_BOOST.asTyped, columns, { analyzer: SYNONYMS_ANALYZER }),
    ...inColumns(NEAR_BOOST.stem, lenient, {}, `.${STEMS}`),
    ...inColumns(NEAR_BOOST.guessed, query ? lenient : [], mistyped),
    ...inColumns(NEAR_BOOST.guessed, columns, { query: words.at(-1), type: 'bool_prefix', analyzer: WORDS_ANALYZER }),
  ];
  return { bool: { should } };
}

export function wordsQuery(plan: Plan): object {
  if (plan.near) return someWordsQuery(plan);
  const { words, columns } = plan;
  const should = words.map((word) => wordQuery(word, plan));
  const wordByWord = { bool: { should, minimum_should_match: words.length } };
  // A synonym of several words shows only when they are read together.
  const together = scored(plan, [words.length, words.length * SPELLING.synonym], {
    multi_match: {
      query: words.join(' '),
      fields: columns.map(({ column }) => column),
      type: 'cross_fields',
      operator: 'and',
      analyzer: SYNONYMS_ANALYZER,
    },
  });
  return { dis_max: { queries: [wordByWord, together] } };
}

function conditionQuery(condition: Condition): object {
  if ('tokens' in condition) return { terms: { filters: condition.tokens } };
  if ('positions' in condition) return { terms: { position: condition.positions } };
  return { range: { [condition.column]: { gte: condition.min, lte: condition.max } } };
}

export function planQuery(plan: Plan): object {
  const filter = [...plan.conditions, { column: 'position', min: 0 }].map(conditionQuery);
  if (!plan.words.length) return { bool: { filter } };
  if (plan.near) {
    const { except, only } = plan.near;
    if (only) filter.push(conditionQuery({ positions: only }));
    const full = except ? conditionQuery({ positions: except }) : wordsQuery({ ...plan, near: undefined });
    return { bool: { filter, must: [wordsQuery(plan)], must_not: [full] } };
  }
  const query = { bool: { filter, must: [wordsQuery(plan)] } };
  return { function_score: { query, field_value_factor: { field: 'brevity' }, boost_mode: 'sum' } };
}
