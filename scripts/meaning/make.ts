// Makes the table of meanings and the list of synonyms: `npm run meaning`. It takes about eight minutes of one core,
// and one when the model's answers are in .cache/.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { wordsOf } from '../../src/engine/text.js';
import { piecesOf } from '../../src/semantic/table/pieces.js';
import { centred, fitTable, type Lesson } from './fit.js';
import { pack } from './pack.js';
import { reduce } from './reduce.js';
import { findSynonyms } from './synonyms.js';
import { teach } from './teacher.js';
import { trainingTexts } from './texts.js';
import { chooseVocabulary } from './vocabulary.js';
import { readWordNet, type WordNet } from './wordnet.js';

/** More are fitted than kept, so that fewer words of the texts go unaccounted for. */
const FITTED = 16_000;
/** These two fill the 400 KB. */
const KEPT = 14_000;
const COMMON = 4800;

async function lessonsFor(words: string[], wordNet: WordNet): Promise<Lesson[]> {
  const groups = trainingTexts(words, wordNet);
  const taught = [];
  for (const texts of groups) taught.push(await teach(texts));
  const targets = centred(taught.flat());
  const places = new Map(words.map((word, at) => [word, at]));
  const piecesIn = (text: string): number[] =>
    wordsOf(text).flatMap((word) => piecesOf(word, places).map((piece) => places.get(piece)!));
  return groups
    .flat()
    .map((text, at) => ({ pieces: piecesIn(text), target: targets[at] }))
    .filter(({ pieces }) => pieces.length);
}

function write(path: string, content: unknown): void {
  const text = `${JSON.stringify(content, null, 2)}\n`;
  writeFileSync(new URL(`../../${path}`, import.meta.url), text);
  console.log(`${path}: ${gzipSync(text).length.toLocaleString('en')} bytes gzipped`);
}

const wordNet = readWordNet();
const vocabulary = await chooseVocabulary(wordNet);
write('src/tuning/suggestions/synonyms-en.json', findSynonyms(vocabulary, wordNet));

const entries = vocabulary.slice(0, FITTED);
const words = entries.map(({ word }) => word);
const fitted = fitTable(
  entries.map(({ vector }) => vector),
  await lessonsFor(words, wordNet),
);
write('src/semantic/table/en.json', pack(words.slice(0, KEPT), reduce(fitted.slice(0, KEPT)), COMMON));
