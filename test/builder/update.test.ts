import assert from 'node:assert/strict';
import { test } from 'node:test';
import { carryOver, followRecords } from '../../builder/update/carry-over.js';
import { compareData } from '../../builder/update/compare.js';
import { isVersionOf } from '../../builder/update/resemblance.js';
import { newProject } from '../../builder/projects/project.js';
import { ownSource } from '../../builder/sources.js';
import { workOf } from '../../builder/work.js';
import { toRecords } from '../../src/data/records.js';
import { readTuning } from '../../src/tuning/tuning.js';

const SHEET = 'Name,Kind,Price\nMug,Cup,12\nBowl,Dish,14\nPlate,Dish,16\nVase,Pot,22\nJug,Jar,30\n';
const sourceOf = (text: string, name = 'shop.csv') => ownSource(name, toRecords(text));
const compare = (before: string, after: string) => compareData(toRecords(before).records, toRecords(after).records);

function updated(after: string, tuning: object, ticks = {}) {
  const [old, source] = [sourceOf(SHEET), sourceOf(after)];
  const project = newProject(old, { tuning: readTuning(tuning) });
  Object.assign(project.ticks, ticks);
  return { project: carryOver({ project, source: old }, source, compareData(old.records, source.records)), source };
}

test('records are found again in any order, as added, changed or removed', () => {
  const changes = compare(SHEET, 'Price,Name,Kind\n22,Vase,Pot\n15,Bowl,Dish\n9,Lid,Top\n12,Big mug,Cup\n30,Jug,Jar\n');
  assert.deepEqual([changes.added, changes.changed, changes.removed], [[2], [1, 3], [2]]);
  assert.deepEqual(changes.changedColumns, ['Price', 'Name']);
});

test('row numbers and repeated rows do not make records look changed', () => {
  const numbered = (names: string) =>
    `No,Name,Code\n${[...names].map((name, at) => `${at + 1},${name},${name}${name}`).join('\n')}`;
  const { added, removed } = compare(numbered('abcde'), numbered('xabcd'));
  assert.deepEqual([added, removed], [[0], [4]]);
  const repeated = compare('Name,Kind\nMug,Cup\nMug,Cup\n', 'Name,Kind\nMug,Cup\nMug,Cup\nMug,Cup\n');
  assert.deepEqual([repeated.added, repeated.changed, repeated.removed], [[2], [], []]);
});

test('a column is renamed if it keeps its values or only its spelling changes, even if all of them are', () => {
  assert.deepEqual([...compare(SHEET, SHEET.replace('Name', 'Product')).renamed], [['Name', 'Product']]);
  assert.deepEqual(
    [...compare(SHEET, SHEET.replace('Price', 'PRICE').replace(/\d+/g, '1')).renamed],
    [['Price', 'PRICE']],
  );
  const all = compare(SHEET, SHEET.replace('Name,Kind,Price', 'Titel,Art,Preis'));
  assert.deepEqual(Object.fromEntries(all.renamed), { Name: 'Titel', Kind: 'Art', Price: 'Preis' });
  const other = compare('Name,Vegan\nA,yes\nB,no\nC,no\nD,no\n', 'Name,Spicy\nA,no\nB,no\nC,no\nD,no\n');
  assert.deepEqual([other.goneColumns, other.newColumns], [['Vegan'], ['Spicy']]);
});

test('settings, the look and a tick follow a renamed column', () => {
  const look = {
    place: 'page',
    layout: 'list',
    title: '{{Name}} ({{ Kind }})',
    filters: ['Kind'],
    labels: { Kind: 'Shape' },
  };
  const draft = { fields: ['name', 'kind'], fieldWeights: { Kind: 3 }, sort: '-Price' };
  const work = workOf(updated(SHEET.replace('Kind,Price', 'Type,RRP'), { draft, look }));
  assert.deepEqual(work.settings, { version: 1, fields: ['name', 'Type'], fieldWeights: { Type: 3 }, sort: '-RRP' });
  assert.deepEqual(
    [work.look.title, work.look.filters, work.look.labels],
    ['{{Name}} ({{ Type }})', ['Type'], { Type: 'Shape' }],
  );
});

test('an update publishes no column that the maker has not ticked', () => {
  assert.deepEqual(workOf(updated(SHEET.replace('Kind', 'Type'), {}, { Kind: false })).heldBack, ['Type']);
  assert.deepEqual(workOf(updated(SHEET.replace('Price', 'Cost'), {})).heldBack, ['Cost']);
  const wider = SHEET.replace(/(?<=.)$/gm, (_, at) => (at < 20 ? ',Story' : `,Thrown by hand in week ${at}`));
  assert.deepEqual(workOf(updated(wider, {})).heldBack, ['Story']);
});

test('settings that name a lost column are kept, and not published', () => {
  const kept = updated(SHEET.replace(/,[^,]*$/gm, ''), { draft: { boost: 'Price', fuzziness: 0.9 } });
  assert.equal(kept.project.tuning.draft.boost, 'Price');
  assert.deepEqual(workOf(kept).settings, { version: 1, fuzziness: 0.9 });
});

test('pins and the checklist stay on a record whose name changes, or whose id is held back', () => {
  const tuning = { draft: { pins: { cup: ['Mug'] } }, marks: [{ query: 'cup', id: 'Mug', title: 'Mug', index: 0 }] };
  const { project } = updated(SHEET.replace('Mug', 'Lid,Top,3\nBig mug'), tuning);
  assert.deepEqual(project.tuning.draft.pins, { cup: ['Big mug'] });
  assert.deepEqual([project.tuning.marks[0].id, project.tuning.marks[0].index], ['Big mug', 1]);

  const source = sourceOf('id,Name\nx1,Mug\nx2,Bowl\n');
  const before = { source, project: newProject(source, { tuning: readTuning({ draft: { pins: { soup: ['x2'] } } }) }) };
  const after = { source, project: { ...before.project, ticks: { Name: true } } };
  assert.deepEqual(followRecords(before, after).draft.pins, { soup: ['Bowl'] });
});

test('data is a later version if it has the same records, or the same file name and columns', () => {
  const otherRows = 'Name,Kind,Price\nRake,Tool,5\nHoe,Tool,6\n';
  assert.ok(isVersionOf(sourceOf(SHEET), sourceOf(`${SHEET}Lid,Top,3\n`, 'export-june.csv')));
  assert.ok(isVersionOf(sourceOf(SHEET), sourceOf(otherRows, 'shop (1).csv')));
  assert.ok(!isVersionOf(sourceOf(SHEET), sourceOf(otherRows, 'garden.csv')));
  assert.ok(!isVersionOf(sourceOf(SHEET), sourceOf('Question,Answer\nWhy?,Because\n')));
  assert.ok(!isVersionOf(sourceOf(SHEET), sourceOf('Name\nMug\nBowl\nPlate\nVase\nJug\n', 'names.csv')));
});
