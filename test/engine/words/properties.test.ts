import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ABILITIES } from '../../../src/engine/abilities/index.js';
import { SearchIndex } from '../../../src/engine/search-index.js';
import { createIndex, editDistance, loadIndex } from '../../../src/engine/index.js';
import { fold, splitWords } from '../../../src/engine/text.js';
import { Speller } from '../../../src/engine/words/pruning/speller.js';
import { wordsEqual } from '../../../src/engine/words/look-up.js';
import { PLAIN_WAY as BARE } from '../../../src/engine/words/plain-way.js';
import { buildTrie } from '../../../src/engine/words/pruning/trie.js';
import { buildVocabulary, formOf, wordOf } from '../../../src/engine/words/vocabulary.js';
import { holds, phrase, records, settings, word } from '../support.js';
import { PLAIN_WAY } from './plain-way.js';

const fields = ['title', 'tags'];
const plainWord = (minLength = 1) => fc.string({ unit: fc.constantFrom(...'aabbcд'), minLength, maxLength: 7 });
const plainWords = fc.uniqueArray(plainWord(), { maxLength: 80, size: 'max' });
const lookUps = fc.constantFrom(
  (words) => BARE.createLookUps(buildVocabulary(words, BARE.arrange)[0]),
  (words) => new Speller(buildVocabulary(words, buildTrie)[0]),
);
const beginningsOf = (word) => Array.from(word, (_, at) => word.slice(0, at + 1));
const textsIn = (vocabulary, [from, to], textOf = wordOf) =>
  Array.from({ length: to - from }, (_, at) => textOf(vocabulary, from + at)).sort();

/** The definition, with no table. */
function slowDistance(a, b) {
  if (!a || !b) return a.length + b.length;
  if (a[0] === b[0]) return slowDistance(a.slice(1), b.slice(1));
  const swap = a[0] === b[1] && a[1] === b[0] ? slowDistance(a.slice(2), b.slice(2)) : Infinity;
  return (
    1 + Math.min(swap, slowDistance(a.slice(1), b), slowDistance(a, b.slice(1)), slowDistance(a.slice(1), b.slice(1)))
  );
}

describe('against brute force', () => {
  it('edit distance agrees', () => {
    holds(fc.property(plainWord(0), plainWord(0), (a, b) => editDistance(a, b) === slowDistance(a, b)));
  });

  it('both look-ups find exactly the words that are a text or start with it, each as it was written', () => {
    const forms = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'aAbé水'), minLength: 1, maxLength: 5 }));
    const property = fc.property(forms, lookUps, (written, lookUpsOf) => {
      const speller = lookUpsOf(written);
      const vocabulary = speller.index;
      for (const text of written.flatMap((form) => beginningsOf(`${fold(form)}ab`))) {
        const starting = written.filter((form) => fold(form).startsWith(text)).sort();
        assert.deepEqual(textsIn(vocabulary, speller.wordsStarting(text), formOf), starting);
        assert.deepEqual(
          textsIn(vocabulary, wordsEqual(speller, text), formOf),
          starting.filter((form) => fold(form) === text),
        );
      }
    });
    holds(property);
  });

  it('the trie walk finds exactly the beginnings within the budget, whatever was typed before', () => {
    const typing = fc.array(fc.tuple(plainWord(3), fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 7 })), {
      maxLength: 3,
    });
    const property = fc.property(plainWords, typing, lookUps, (words, sessions, lookUpsOf) => {
      const speller = lookUpsOf(words);
      const vocabulary = speller.index;
      for (const [word, budgets] of sessions) {
        for (const typed of beginningsOf(word).slice(2)) {
          const budget = budgets[typed.length - 1];
          const found = [];
          speller.eachNearStart(typed, budget, (span, length, typos) => {
            found.push(...textsIn(vocabulary, span).map((each) => [each, length, typos]));
          });
          const all = words.flatMap((each) =>
            beginningsOf(each).map((start) => [each, start.length, editDistance(typed, start)]),
          );
          assert.deepEqual(found.sort(), all.filter(([, , typos]) => typos <= budget).sort());
        }
      }
    });
    holds(property, 600);
  });

  it('both look-ups find exactly the words that hold a text', () => {
    const property = fc.property(plainWords, plainWord(3), lookUps, (words, text, lookUpsOf) => {
      const speller = lookUpsOf(words);
      const vocabulary = speller.index;
      const found = [];
      speller.eachWordHolding(text, (id) => found.push(wordOf(vocabulary, id)));
      assert.deepEqual(found.sort(), words.filter((word) => word.indexOf(text) > 0).sort());
    });
    holds(property);
  });

  it('the top k and the total equal those of explaining and sorting every record', () => {
    const property = fc.property(records, phrase, settings, (list, query, options) => {
      const index = createIndex(list, { fields, ...options });
      const all = list
        .map((_, position) => ({ position, ...index.explain(query, position) }))
        .filter(({ matched }) => matched)
        .sort((a, b) => b.score - a.score);
      const { hits, total } = index.search(query, { maxResults: 3 });
      assert.equal(total, all.length);
      assert.deepEqual(
        hits.map((hit) => [hit.index, hit.score]),
        all.slice(0, 3).map(({ position, score }) => [position, score]),
      );
      for (const { parts, score } of all) {
        assert.ok(score > 0 && score <= 1);
        assert.ok(Math.abs(parts.reduce((sum, { value }) => sum + value, 0) - score) < 1e-9);
        assert.ok(parts.every(({ value, max }) => value >= 0 && value <= max + 1e-9));
      }
    });
    holds(property, 400);
  });

  it('counting and sorting give what they give when every match is ranked', () => {
    const order = fc.constantFrom(undefined, 'sold', '-sold', 'title');
    const property = fc.property(
      records,
      fc.oneof(word, phrase, fc.constant('')),
      order,
      fc.boolean(),
      (list, typed, sort, isFiltered) => {
        const priced = list.map((record, at) => ({ ...record, sold: at % 7 ? (at * at) % 13 : '' }));
        const index = createIndex(priced, { fields, showAll: true, boost: 'sold' });
        const asked = {
          sort,
          counts: ['sold', 'tags'],
          maxResults: 4,
          offset: 1,
          filters: isFiltered ? { sold: { min: 2 } } : undefined,
        };
        assert.deepEqual(index.search(typed, asked), index.search(typed, { ...asked, minScore: 1e-12 }));
      },
    );
    holds(property, 600);
  });

  it('pruning changes no answer, with a filter or a boost too', () => {
    const query = fc.oneof(
      word,
      phrase,
      fc.tuple(phrase, phrase).map((halves) => halves.join(' a ')),
    );
    const refinement = fc.constantFrom(
      {},
      {},
      { boost: 'sold' },
      { filters: { sold: { min: 2 } } },
      { fields: ['tags'] },
    );
    const property = fc.property(records, query, settings, refinement, (list, typed, options, refined) => {
      const priced = list.map((record, at) => ({ ...record, sold: at % 5 }));
      const [pruned, plain] = [ABILITIES, PLAIN_WAY].map((abilities) =>
        new SearchIndex(priced, { fields, ...options }, abilities).search(typed, { maxResults: 3, ...refined }),
      );
      assert.deepEqual(pruned, plain);
    });
    holds(property, 1500);
  });
});

describe('a list that outgrows 16 bits', () => {
  const spelled = (number) =>
    number
      .toString(26)
      .padStart(4, '0')
      .replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);

  for (const size of [0x7fff, 0x8000, 0xffff, 0x10001]) {
    it(`finds the first and the last of ${size} records, saved too`, () => {
      const list = Array.from({ length: size }, (_, at) => `${spelled(at)}ly`);
      const built = createIndex(list);
      for (const index of [built, loadIndex(built.save(), list)]) {
        for (const at of [0, size - 1]) {
          assert.deepEqual(index.search(list[at]).hits[0].matches, [{ field: '', text: list[at], ranges: [[0, 6]] }]);
          assert.equal(index.search(`${list[at]}y`).hits[0].index, at);
          assert.ok(index.search(list[at].slice(1)).hits.some((hit) => hit.index === at));
        }
      }
    });
  }
});

describe('any text', () => {
  const piece = fc.constantFrom(...'aßİ 水ｶﾞ각ǅﷺ-+#’😀🇫🇷', 'e\u0301', '\u200d', '\u1100\u1161', 'ข้', 'aB', '\ud83d');
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }), fc.string({ unit: piece }));

  it('gives ranges that are in order, inside the text and between characters', () => {
    const property = fc.property(text, fc.nat(8), fc.nat(12), (value, from, length) => {
      const query = [...value].slice(from, from + length).join('');
      for (const match of createIndex([value]).search(query).hits[0]?.matches ?? []) {
        assert.equal(match.text, value);
        let previousEnd = -1;
        for (const [start, end] of match.ranges) {
          assert.ok(previousEnd < start && start < end && end <= value.length);
          assert.doesNotMatch(value.slice(end), /^(\p{M}|[\udc00-\udfff])/u);
          assert.doesNotMatch(value.slice(start), /^[\udc00-\udfff]/);
          previousEnd = end;
        }
      }
    });
    holds(property, 2000);
  });

  it('has the same words whether or not the rest of it is Latin', () => {
    const range = (from, to) => fc.integer({ min: from, max: to }).map((code) => String.fromCharCode(code));
    const common = fc.constantFrom(..."aZ'’‘`+#1.,/ €™®°©£\xa0\u0301");
    const unit = fc.oneof(common, common, range(0, 0x36f), range(0x1e00, 0x1eff), range(0x2010, 0x2030));
    const property = fc.property(fc.string({ unit }), (value) => {
      assert.deepEqual([...splitWords(value), 'д'], splitWords(`${value} д`));
    });
    holds(property, 3000);
  });

  it('takes words like __proto__ as only words', () => {
    for (const word of ['__proto__', 'constructor', 'toString', 'hasOwnProperty']) {
      const index = createIndex(JSON.parse(`[{"${word}": "plain"}, {"${word}": "${word}"}]`), {
        synonyms: [[word, 'alias']],
        pins: {},
        counts: [word],
      });
      assert.deepEqual(index.fields, [word]);
      for (const query of [word, 'alias']) {
        assert.deepEqual(Object.entries(index.search(query).counts), [[word, [{ value: word, count: 1 }]]]);
      }
    }
  });
});
