import assert from 'node:assert/strict';
import { test } from 'node:test';
import { belongsAmong } from '../../src/semantic/table/belonging.js';
import packed from '../../src/semantic/table/en.json';
import { Table } from '../../src/semantic/table/table.js';
import {
  openSuggestions,
  ruleFor,
  suggestFromLog,
  suggestFromRecords,
  suggestionKey,
} from '../../src/tuning/suggestions/index.js';
import { DINING } from './dining.js';

const dining = await suggestFromRecords(DINING, ['name', 'cuisine', 'tags', 'description']);
const evidenceFor = (...terms) => dining.find((found) => suggestionKey(found) === suggestionKey({ terms }))?.evidence;

async function termsOf(kind, texts) {
  const found = await suggestFromRecords(texts, ['']);
  return found.filter(({ evidence }) => evidence.kind === kind).map(({ terms }) => terms);
}

test('each kind of suggestion comes with its evidence', () => {
  assert.deepEqual(evidenceFor('harbour', 'harbor'), { kind: 'spelling', counts: [1, 1] });
  assert.deepEqual(evidenceFor('NYC', 'New York City'), { kind: 'abbreviation', counts: [1, 1] });
  assert.deepEqual(evidenceFor('Goi Cuon', 'Summer Rolls'), { kind: 'alias', example: 'Goi Cuon (Summer Rolls)' });
  assert.deepEqual(evidenceFor('vegan', 'plant-based'), { kind: 'tags', count: 3 });
  assert.deepEqual(evidenceFor('bubble tea', 'boba'), { kind: 'everyday', count: 3 });
});

test('tags that only sometimes meet are not suggested', () => {
  assert.equal(evidenceFor('noodles', 'soup'), undefined);
});

test('different words that look like spelling variants are not suggested', async () => {
  assert.deepEqual(await termsOf('spelling', ['four for flour', 'prise prize', 'filled filed', 'theatre theater']), [
    ['theatre', 'theater'],
  ]);
});

test('a short form is suggested when its long form is in the data too', async () => {
  assert.deepEqual(await termsOf('abbreviation', ['Sales dept.', 'Legal department', 'Oak Ave']), [
    ['dept', 'department'],
  ]);
});

test('initials that match one of many names by chance are not suggested', async () => {
  const letters = [...'ABCDEF'];
  const names = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => `${a}xx ${b}yy ${c}zz`)));
  assert.deepEqual(await termsOf('abbreviation', [...names, 'the CAB']), []);
});

test('brackets that rename are suggested, and those that qualify are not', async () => {
  const texts = [
    'Run by the World Health Organization (WHO) since then',
    'Trains leave from Chennai (Madras) daily',
    'Aubergine (aka brinjal)',
    'Latte (decaf)',
    'Mocha (decaf)',
    'Alien (1979)',
    'Shirt (large)',
  ];
  assert.deepEqual(await termsOf('alias', texts), [
    ['World Health Organization', 'WHO'],
    ['Chennai', 'Madras'],
    ['Aubergine', 'brinjal'],
  ]);
});

test('where brackets are a habit, or capitals tell nothing, they rename only what they abbreviate', async () => {
  const carriers = ['Verizon Prepaid', 'Boost Mobile', 'Cricket', 'Unlocked'];
  assert.deepEqual(
    await termsOf(
      'alias',
      carriers.map((carrier) => `Moto G7 - Gold (${carrier})`),
    ),
    [],
  );
  const phones = [...'ABCDEFGHIJKL'].map((letter) => `Phone ${letter} (Carrier ${letter}x)`);
  assert.deepEqual(await termsOf('alias', [...phones, 'Near Field Communication (NFC)']), [
    ['Near Field Communication', 'NFC'],
  ]);
});

test('a word close in meaning is suggested one way, and only in the sense that the records use', async () => {
  const table = new Table(packed);
  const suggest = (texts) =>
    suggestFromRecords(texts, [''], undefined, (term, near) => belongsAmong(table, term, near));
  const rugs = await suggest(['Soft wool rug for the living room floor', 'Woven cotton rug with a thick pile']);
  assert.deepEqual(rugs.map(ruleFor), [{ from: 'carpet', to: 'rug' }]);
  assert.deepEqual(
    await suggest(['Steel floor register with a damper', 'White metal ceiling register for an air duct']),
    [],
  );
  const [signUp] = await suggest(['Register for an account with your email', 'Members register online to join']);
  assert.deepEqual(signUp.terms, ['register', 'sign up']);
});

test('a rewording becomes a one-way rule', () => {
  const [suggestion] = suggestFromLog([{ from: 'boba', to: 'bubble tea', count: 2 }]);
  assert.deepEqual(ruleFor(suggestion), { from: 'boba', to: 'bubble tea' });
});

test('what was accepted or dismissed is not suggested again', () => {
  const open = openSuggestions([...dining, ...dining], [['Boba', 'bubble tea']], ['harbor\nharbour']).map(
    suggestionKey,
  );
  assert.equal(open.length, dining.length - 2);
  assert.ok(!open.includes('boba\nbubble tea') && !open.includes('harbor\nharbour'));
});
