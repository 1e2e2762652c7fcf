import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createIndex, loadIndex } from '../../../src/engine/index.js';
import { plainText } from '../../../src/engine/markup/read.js';
import { find, marks, marksOf } from '../support.js';

/** Each row is a text, a query that finds it whole, and any settings. */
function findsWhole(rows) {
  for (const [text, query, settings] of rows) {
    it(`"${query}" finds "${text}"`, () => {
      const [hit] = createIndex(['Unrelated filler', text], settings).search(query).hits;
      assert.deepEqual([hit?.item, hit?.partial], [text, undefined]);
    });
  }
}

describe('forms of a word', () => {
  findsWhole([
    ['Bake a cake', 'baking'],
    ['Planned visits', 'plan visit'],
    ['Красная книга', 'красными книгами'],
    ['Kitaplar', 'kitapları'],
    ['Βιβλίο', 'βιβλίων'],
    ['Lieferung und Versand', 'Versandkosten'],
    ['Kosten', 'Versandkosten'],
    ['المدرسة', 'بالمدرسة'],
    ['والكتاب', 'كتاب'],
    ['Hôtel', "l'hôtel"],
    ["Verre d'eau", 'eau'],
  ]);

  it('ranks the form that was typed first', () =>
    assert.deepEqual(find(['Ship', 'Shipping'], 'shipping'), ['Shipping', 'Ship']));
});

describe('numbers', () => {
  findsWhole([
    ['Pipe ¾ in', 'pipe 3/4'],
    ['Bolt 1½', 'bolt 1 1/2'],
    ['Farbe 2,5 l', 'farbe 2.5l'],
    ['Glas 0,125 l', 'glas 0.125'],
    ['1,000 pieces', '1000 pieces'],
    ['Agent 7', 'agent 007'],
    ['कमरा १२३', '123'],
    ['ห้อง ๔๕', '45'],
    ['Rocky 2', 'rocky ii'],
    ['Board 4 x 8', 'board 4x8'],
    ['Cable 10m', 'cable 10 m'],
    ['Fifth Avenue', '5th avenue'],
    ['Due 12/05/2024', '2024'],
    ['Version 1.2.3', '1.2.3'],
  ]);

  it('keeps unlike numbers apart', () => {
    for (const [text, query] of [
      ['25', '2.5'],
      ['2.5', '25'],
      ['12', '1/2'],
      ['25 L', '2 l'],
      ['25', '2 5'],
    ]) {
      assert.deepEqual(find([text], query, { requiredWords: 'all' }), [], query);
    }
  });
});

describe('one thing written two ways', () => {
  findsWhole([
    ['Fish and chips', 'fish & chips', { requiredWords: 'all' }],
    ['Fish & chips', 'fish and chips', { requiredWords: 'all' }],
    ['Mueller', 'müller', { fuzziness: 0 }],
    ['Müller', 'mueller', { fuzziness: 0 }],
    ['birch.example', 'http://www.birch.example'],
  ]);
});

describe("a language's own words", () => {
  findsWhole([
    ['Rückgabe', 'wie kann ich die Rückgabe', { language: 'de-AT' }],
    ['St. Gallen', 'sankt gallen', { language: 'DE' }],
    ['Luces', 'luz', { language: 'es' }],
    ['Chevaux', 'quels cheval', { language: 'fr' }],
    ['Limões', 'limão', { language: 'pt', fuzziness: 0 }],
    ['Refund', 'how do i refund', { language: 'constructor' }],
  ]);

  it('apply only in that language', () =>
    assert.ok(createIndex(['Rückgabe']).search('wie kann ich die Rückgabe').partial));
});

describe('last resorts', () => {
  findsWhole([
    ['Любовь', 'k.,jdm'],
    ['Hello', 'руддщ'],
    ['שלום', 'akuo'],
    ['Нижний Новгород', 'nizhny novgorod'],
    ['Пермь', 'perm'],
    ['Θεσσαλονίκη', 'thessaloniki'],
    ['Yekaterinburg', 'екатеринбург'],
    ['Москва', 'mosk'],
    ['Anna Schmidt', 'anna shmit'],
    ['Philipp', 'filip'],
  ]);

  it('are not tried beside a match', () => assert.deepEqual(find(['Самара', 'Samara'], 'samara'), ['Samara']));
  it('offer the spelling that the records have', () =>
    assert.equal(createIndex(['Москва']).search('vjcrdf').correction, 'москва'));
  it('are off at fuzziness 0', () => assert.deepEqual(find(['Москва'], 'moskva', { fuzziness: 0 }), []));
});

describe('markup', () => {
  const html =
    '<p title="a > b">Cr&egrave;me <b>br</b>&#251;l&#xe9;e</p><p>Tea</p><script>secret()</script><!-- draft -->';

  it('is read as its text', () => assert.equal(plainText(html), 'Crème brûlée Tea'));

  it('is not searched', () => {
    for (const query of ['title', 'script', 'secret', 'draft', 'egrave'])
      assert.deepEqual(find([html], query), [], query);
    assert.deepEqual(find([html], '"title"', { operators: true }), []);
  });

  it('is marked on the right characters, and never across a tag', () => {
    assert.deepEqual(marks(html, 'creme brulee'), ['Cr&egrave;me', 'br', '&#251;l&#xe9;e']);
    assert.deepEqual(marks('<a href="/tea">Green tea</a>', 'tea').length, 1);
    assert.equal(createIndex(['<a href="/tea">Green tea</a>']).search('tea').hits[0].matches[0].ranges[0][0], 21);
  });

  it('is read the same from a saved index', () => {
    assert.deepEqual(marksOf(loadIndex(createIndex([html]).save(), [html]).search('tea').hits[0]), ['Tea']);
  });

  it('leaves alone what only looks like it', () => {
    for (const text of [
      'a < b and c > d',
      'I <3 you',
      'List<String>',
      'Ann <ann@example.com>',
      'R&D; AT&T',
      'Use the <div> tag',
    ]) {
      assert.equal(plainText(text), text);
    }
  });

  it('copes with countless stray brackets and quotes', () => {
    for (const piece of ['<a ', '<a x="', '<!--', '<p a="b" ', '<a x="y"'])
      assert.ok(plainText(`${piece.repeat(20_000)}</a>`).length < 200_000);
  });
});
