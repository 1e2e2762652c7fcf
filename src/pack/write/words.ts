import { formOf, wordOf } from '../../engine/words/vocabulary.js';
import { fieldOf, textLengthOf, type WordIndex } from '../../engine/words/word-index.js';
import type { Contents, Piece, WordPiece } from '../format.js';
import { codeOf, PostingsWriter } from '../postings.js';
import { Companions } from './companions.js';
import { inRuns, shelfOf, type Folder } from './folder.js';
import { writeSpellings } from './spellings.js';

/** In numbers, each of which takes about a byte. */
const PIECE_SIZE = 5000;
const SHARE_OF_FILES = 0.3;
const NUMBERS_A_POSTING = 4;

/** The slot of the nth text that a record has in a field. */
export type SlotOf = (record: number, field: number, nth: number) => number;

interface Entry {
  word: string;
  forms: string[];
  numbers: number[];
  apart?: Piece;
}

/** By token: where the header of its text stands or, for a header, the text's code. */
function mapTexts({ tokens, recordStart }: WordIndex, fields: number, slotOf: SlotOf): Uint32Array {
  const map = new Uint32Array(tokens.length);
  for (let record = 0; record < recordStart.length - 1; record++) {
    let [field, nth, header] = [-1, 0, 0];
    for (let token = recordStart[record]; token < recordStart[record + 1]; token++) {
      if (tokens[token] >= 0) {
        map[token] = header;
        continue;
      }
      const place = ~tokens[(header = token)];
      const isInner = !textLengthOf(place);
      if (!isInner) nth = fieldOf(place) === field ? nth + 1 : 0;
      field = fieldOf(place);
      map[token] = codeOf({ field, slot: slotOf(record, field, nth), isInner }, fields);
    }
  }
  return map;
}

function* entriesOf(index: WordIndex, texts: Uint32Array, companions: Companions): Generator<Entry> {
  const { postingStart, postingRecord, postingPlace, postingToken, accented } = index;
  for (let id = 0; id < accented.length;) {
    const entry: Entry = { word: wordOf(index, id), forms: [], numbers: [] };
    for (; id < accented.length && wordOf(index, id) === entry.word; id++) {
      entry.forms.push(formOf(index, id));
      const postings = new PostingsWriter(entry.numbers);
      for (let posting = postingStart[id]; posting < postingStart[id + 1]; posting++) {
        const token = postingToken[posting];
        const header = texts[token];
        const length = textLengthOf(postingPlace[posting]);
        postings.add(postingRecord[posting], texts[header], length, token - header - 1, companions.around(token));
      }
      postings.end();
    }
    yield entry;
  }
}

/** Writes the words with their postings, and the lists that find a word by any part of it. Its ids must be sorted. */
export function writeWords(
  folder: Folder,
  index: WordIndex,
  fields: number,
  slotOf: SlotOf,
): Pick<Contents, 'words' | 'spellings' | 'companions' | 'wordBytes'> {
  const companions = new Companions(index);
  const size = Math.max(
    PIECE_SIZE,
    (index.postingToken.length * NUMBERS_A_POSTING) / (folder.mostFiles * SHARE_OF_FILES),
  );
  const vocabulary: string[] = [];
  let wordBytes = 0;
  function add(entries: Entry[]): Piece {
    const head: WordPiece = {
      forms: entries.flatMap(({ forms }) => forms),
      apart: entries.flatMap(({ word, apart }) => (apart ? [[word, ...apart]] : [])),
    };
    const piece = folder.add(head, ([] as number[]).concat(...entries.map(({ numbers }) => numbers)));
    wordBytes += piece[1];
    return piece;
  }
  function* setApart(entries: Iterable<Entry>): Generator<Entry> {
    for (const entry of entries) {
      vocabulary.push(entry.word);
      const isFrequent = entry.numbers.length > size / 2;
      yield isFrequent ? { word: entry.word, forms: [], numbers: [], apart: add([entry]) } : entry;
    }
  }

  const entries = setApart(entriesOf(index, mapTexts(index, fields, slotOf), companions));
  const runs = inRuns(entries, size, ({ word, numbers }) => [word, word.length + numbers.length]);
  const words = shelfOf(Array.from(runs, (run) => [run[0].word, ...add(run)]));
  return { words, spellings: writeSpellings(folder, vocabulary), companions: companions.forms, wordBytes };
}
