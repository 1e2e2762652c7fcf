import { FuzzyError, isFuzzyError } from '../../engine/errors.js';
import type { Settings } from '../../engine/types.js';
import { manifestText } from './adapter.js';
import { connect, stopIfAborted, type Connection, type HostedOptions } from './connection.js';
import { describeRecords, documentBatches } from './documents.js';
import { pickEngine } from './engines.js';
import { MANIFEST_POSITION, type Manifest } from './layout.js';
import type { Rejection, Writer } from './writer.js';
import { listDifferences, WRITERS } from './writers.js';

export interface PushOptions extends HostedOptions {
  settings?: Settings;
  /** Called after each batch, and awaited. */
  progress?(sent: number, total: number): unknown;
  /** Stops the push after the batch under way, and removes what it had written. */
  signal?: AbortSignal;
}

export interface PushReport {
  count: number;
  /** The searched fields. */
  fields: string[];
  /** What has no equivalent in this engine. */
  differences: string[];
  warnings: string[];
}

const WRITE_TIMEOUT_MS = 120_000;
const LISTED_REJECTIONS = 5;

function describeRejections(engine: string, rejections: Rejection[]): string {
  const lines = rejections
    .slice(0, LISTED_REJECTIONS)
    .map(
      ({ position, reason }) => `${position === MANIFEST_POSITION ? 'Settings' : `Record ${position + 1}`}: ${reason}`,
    );
  const more = rejections.length - lines.length;
  return [`${engine} refused some records.`, ...lines, ...(more ? [`And ${more} more.`] : [])].join('\n');
}

async function refuseForeignIndex(writer: Writer, connection: Connection): Promise<void> {
  if (!(await writer.exists(connection)) || (await manifestText(writer.adapter, connection))) return;
  if (!(await writer.count(connection, connection.index))) return;
  throw new FuzzyError(
    'index-taken',
    `"${connection.index}" holds records that did not come from a push, so it was left alone. Choose another name.`,
  );
}

async function fill(
  writer: Writer,
  connection: Connection,
  index: string,
  [records, manifest]: [readonly unknown[], Manifest],
  { progress, signal }: PushOptions,
): Promise<void> {
  await writer.create(connection, index, manifest);
  await progress?.(0, records.length);
  for (const batch of documentBatches(records, manifest)) {
    stopIfAborted(signal);
    const rejections = await writer.send(connection, index, batch);
    if (rejections.length) throw new FuzzyError('records-refused', describeRejections(connection.engine, rejections));
    await progress?.(batch.at(-1)!.position + 1, records.length);
  }
  // One document is the manifest.
  const arrived = (await writer.count(connection, index)) - 1;
  if (arrived !== records.length) {
    throw new FuzzyError('records-refused', `${connection.engine} holds ${arrived} of ${records.length} records.`);
  }
  stopIfAborted(signal);
}

function withOutcome(error: unknown, ...lines: string[]): unknown {
  return isFuzzyError(error) ? new FuzzyError(error.code, [error.message, ...lines].filter(Boolean).join('\n')) : error;
}

/** Builds a new index beside the live one, and swaps it in only when every record has arrived. */
export async function pushRecords(
  engine: string,
  records: readonly unknown[],
  options: PushOptions,
): Promise<PushReport> {
  const { settings = {}, timeout = WRITE_TIMEOUT_MS } = options;
  const writer = pickEngine(WRITERS, engine);
  const connection = connect(writer.adapter, { ...options, timeout });
  const fresh = `${connection.index}_${Date.now()}_${crypto.randomUUID().slice(0, 4)}`;
  const manifest = { ...describeRecords(records, settings), builtAs: fresh };
  const keyAdvice = (error: unknown): string =>
    isFuzzyError(error) && error.code === 'unauthorized' ? writer.keyNeeds(connection.index) : '';
  const remove = (index: string): Promise<string[]> =>
    writer.remove(connection, index).then(
      () => [],
      (error: Error) => [`Could not remove the unused index "${index}". ${error.message}`],
    );

  await refuseForeignIndex(writer, connection).catch((error) => {
    throw withOutcome(error, keyAdvice(error));
  });
  try {
    await fill(writer, connection, fresh, [records, manifest], options);
  } catch (error) {
    await remove(fresh);
    throw withOutcome(error, keyAdvice(error), `Searches of "${connection.index}" are as they were.`);
  }
  // The swap may have happened though its reply was lost, so nothing is removed when it fails.
  const unused = await writer.swapIn(connection, fresh).catch((error) => {
    throw withOutcome(
      error,
      keyAdvice(error),
      `The new index, "${fresh}", is whole, but its swap was not confirmed. Push again.`,
    );
  });
  return {
    count: records.length,
    fields: manifest.fields,
    differences: listDifferences(connection.engine, settings, manifest, writer.differences(manifest)),
    warnings: (await Promise.all(unused.map(remove))).flat(),
  };
}
