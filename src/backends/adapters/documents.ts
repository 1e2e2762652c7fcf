import { detectWithOwnKeys } from '../../engine/columns/own-keys.js';
import { detectRoles } from '../../engine/columns/roles.js';
import { summarizeColumns } from '../../engine/columns/summary.js';
import { FuzzyError } from '../../engine/errors.js';
import { fieldTexts, listFields } from '../../engine/fields.js';
import { chooseFields } from '../../engine/request.js';
import { checkSettings, resolveSettings } from '../../engine/settings.js';
import type { Settings } from '../../engine/types.js';
import { readCells, shapeOf } from './cells.js';
import { withoutUnsupported } from './differences.js';
import { indexable } from './highlights.js';
import {
  columnOf,
  filterToken,
  LAYOUT_VERSION,
  MANIFEST_POSITION,
  MAX_BREVITY,
  type Document,
  type Manifest,
} from './layout.js';
import { planSearch } from './plan.js';
import { plainWords } from './words.js';

const UNSTORABLE = /\p{Cs}|(?!\s)\p{Cc}/gu;
const MAX_BATCH_RECORDS = 1000;
const MAX_BATCH_CHARACTERS = 1_000_000;

/** Checks the settings against the records, so that a mistake shows before anything is written. */
export function describeRecords(records: readonly unknown[], givenSettings: Settings): Manifest {
  if (!records.length) throw new FuzzyError('no-records', 'There are no records, so nothing was written.');
  const settings = withoutUnsupported(checkSettings(givenSettings));
  const fields = chooseFields(records, resolveSettings(settings), [], detectWithOwnKeys);
  if (!fields.length) throw new FuzzyError('no-records', 'The records hold no text, so nothing was written.');
  const allFields = listFields(records);
  const manifest = {
    version: LAYOUT_VERSION,
    count: records.length,
    fields,
    shapes: allFields.map((name) => shapeOf(name, records, settings)),
    // A hosted engine gives a site's page whole, with all its headings.
    roles: { ...detectRoles(records, fields, allFields, settings), heading: undefined },
    columns: summarizeColumns(records, settings),
    settings,
  };
  planSearch('', resolveSettings(settings), manifest);
  return manifest;
}

function* toDocuments(records: readonly unknown[], manifest: Manifest): Generator<Document> {
  const { fields, shapes } = manifest;
  const cellReaders = shapes.map((shape) => readCells(shape, records, manifest.settings));
  yield { id: 'manifest', position: MANIFEST_POSITION, record: JSON.stringify(manifest), brevity: 0, filters: [] };

  for (const [position, record] of records.entries()) {
    const titleWords = plainWords(fieldTexts(record, fields[0]).join(' ')).length;
    const document: Document = {
      id: String(position),
      position,
      record: JSON.stringify(record ?? null),
      brevity: Math.max(0, MAX_BREVITY - titleWords),
      filters: [],
    };
    for (const field of fields) document[columnOf('text', field)] = fieldTexts(record, field).map(indexable);
    shapes.forEach(({ name, short, numbers }, place) => {
      const { keys, values, amounts, rank } = cellReaders[place](position);
      for (const key of keys) document.filters.push(filterToken(name, key));
      if (short) document[columnOf('value', name)] = values.map((value) => value.replace(UNSTORABLE, ' '));
      if (numbers) document[columnOf('number', name)] = amounts;
      if (rank !== undefined) document[columnOf('order', name)] = rank;
    });
    yield document;
  }
}

/** The manifest's document and one for each record, in batches that every engine takes. */
export function* documentBatches(records: readonly unknown[], manifest: Manifest): Generator<Document[]> {
  let batch: Document[] = [];
  let characters = 0;
  for (const document of toDocuments(records, manifest)) {
    if (batch.length === MAX_BATCH_RECORDS || characters > MAX_BATCH_CHARACTERS) {
      yield batch;
      [batch, characters] = [[], 0];
    }
    batch.push(document);
    characters += document.record.length;
  }
  yield batch;
}

/** The columns besides the searched ones, by the kind of value that they hold. */
export function typedColumns({ shapes }: Manifest): Record<'value' | 'order' | 'integer' | 'decimal', string[]> {
  const short = shapes.filter((shape) => shape.short);
  const numbers = (kind: 'integer' | 'decimal'): string[] =>
    shapes.filter((shape) => shape.numbers === kind).map(({ name }) => columnOf('number', name));
  return {
    value: short.map(({ name }) => columnOf('value', name)),
    order: short.map(({ name }) => columnOf('order', name)),
    integer: numbers('integer'),
    decimal: numbers('decimal'),
  };
}
