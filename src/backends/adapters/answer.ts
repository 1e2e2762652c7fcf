import type { Settings, ValueCount } from '../../engine/types.js';
import { NOTHING_FOUND, type Found, type FoundRecord, type Plan } from './adapter.js';

export type Find = (plan: Plan) => Promise<Found>;

export interface Answer extends Found {
  /** How many of the matches have every word. They come first. */
  full: number;
}

/** Typesense's limit. */
const MAX_PAGE_SIZE = 250;
/** With fewer full matches than this, near ones follow until there are `SHORTEST_LIST` in all. */
const ENOUGH_MATCHES = 3;
const SHORTEST_LIST = 10;

/** Engines that page by number are asked for the pages that cover the wanted hits. */
async function findRange(find: Find, plan: Plan, offset: number, length: number): Promise<Found> {
  const pageSize = Math.max(1, Math.min(length, MAX_PAGE_SIZE));
  const skipped = offset % pageSize;
  let page = (offset - skipped) / pageSize + 1;
  const found = await find({ ...plan, page, pageSize });
  const records = [...found.records];
  while (page * pageSize < Math.min(found.total, offset + length)) {
    records.push(...(await find({ ...plan, counts: [], page: ++page, pageSize })).records);
  }
  return { ...found, records: records.slice(skipped, skipped + length) };
}

const positionsOf = ({ records }: Found): number[] => records.map(({ position }) => position);
const bare = (plan: Plan): Plan => ({ ...plan, counts: [], sort: [] });

/** The plan for the records that follow the full matches, if any do. */
async function planNear(
  find: Find,
  plan: Plan,
  full: Found,
  { requiredWords = 'auto' }: Settings,
): Promise<Plan | undefined> {
  const isWanted = requiredWords === 'any' || (requiredWords === 'auto' && full.total < ENOUGH_MATCHES);
  if (!isWanted || plan.nearWords.length < 2) return undefined;
  let except: number[] | undefined;
  if (full.total <= MAX_PAGE_SIZE) {
    except = positionsOf(full.records.length === full.total ? full : await findRange(find, bare(plan), 0, full.total));
  }
  const near = { ...plan, words: plan.nearWords, near: { except } };
  if (requiredWords === 'any' || !full.total) return near;
  const only = positionsOf(await findRange(find, bare(near), 0, SHORTEST_LIST - full.total));
  return only.length ? { ...near, near: { except, only } } : undefined;
}

function addCounts(...lists: (ValueCount[] | undefined)[]): ValueCount[] {
  const sums = new Map<string, number>();
  for (const { value, count } of lists.flatMap((list) => list ?? [])) sums.set(value, (sums.get(value) ?? 0) + count);
  return [...sums].map(([value, count]) => ({ value, count }));
}

/** The records that have every word; and after them, where the settings allow, those that have some. */
export async function answer(
  find: Find,
  plan: Plan,
  settings: Settings,
  offset: number,
  length: number,
): Promise<Answer> {
  const full = await findRange(find, plan, offset, length);
  const nearPlan = await planNear(find, plan, full, settings);
  const near = nearPlan
    ? await findRange(find, nearPlan, Math.max(0, offset - full.total), length - full.records.length)
    : NOTHING_FOUND;
  return {
    full: full.total,
    total: full.total + near.total,
    records: [...full.records, ...near.records],
    counts: Object.fromEntries(plan.counts.map((name) => [name, addCounts(full.counts[name], near.counts[name])])),
  };
}

/** The record at a position, if it is among the matches. */
export async function answerFor(
  find: Find,
  plan: Plan,
  settings: Settings,
  position: number,
): Promise<FoundRecord | undefined> {
  const conditions = [...plan.conditions, { positions: [position] }];
  const [record] = (await find({ ...bare(plan), conditions })).records;
  if (record) return record;
  const near = await planNear(find, bare(plan), await find(bare(plan)), settings);
  if (!near || near.near!.only?.includes(position) === false) return undefined;
  return (await find({ ...near, near: { ...near.near!, only: [position] } })).records[0];
}
