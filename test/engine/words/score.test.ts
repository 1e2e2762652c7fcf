import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createIndex } from '../../../src/engine/index.js';

/** Both records come first in turn, so that the order of the data decides nothing. */
function prefers(query, better, worse, others = [], settings = {}) {
  for (const pair of [
    [better, worse],
    [worse, better],
  ]) {
    const { hits } = createIndex([...pair, ...others], { maxResults: 99, ...settings }).search(query);
    const scoreOf = (record) => hits.find(({ item }) => item === record)?.score;
    assert.ok(scoreOf(better) > scoreOf(worse), `${scoreOf(better)} is not above ${scoreOf(worse)}`);
  }
}

const many = (count, text) => Array(count).fill(text);
const filler = (count) => 'zz '.repeat(count);
/** Past this many words, a word's place in its text makes no more difference. */
const far = filler(40);

// In each pair the records differ in one piece of the score alone, or the other pieces favour the worse one.
describe('each piece of the score', () => {
  it('rarity: a word that few records have counts for more', () => {
    prefers('cherry walnut', 'walnut', 'cherry', ['cherry zz', 'cherry zz zz'], { requiredWords: 'any' });
  });

  it('recurrence: so does one that recurs where it occurs', () => {
    prefers('cherry walnut', 'walnut', 'cherry', ['walnut walnut walnut', 'cherry zz zz'], { requiredWords: 'any' });
  });

  it('common words: one counts for little, however rare', () => {
    prefers('walnut table which', 'walnut', 'which table', ['walnut zz', 'table zz', 'table zz zz'], {
      requiredWords: 'any',
    });
  });

  it('closeness: the word itself beats another form, a longer word and a typo', () => {
    for (const worse of ['walnuts', 'walnutty', 'wallut']) prefers('walnut', 'walnut', worse);
  });

  it('completions: a shorter one beats a longer', () => prefers('wal', 'walk', 'walnut'));

  it('field: a heavier one counts for more', () => {
    prefers('oak', { title: 'oak', notes: 'zz' }, { title: 'zz', notes: 'oak' });
  });

  it('mentions: two beat one', () => prefers('oak', 'oak zz oak', 'oak zz zz'));

  it('saturation: each further mention adds less', () => {
    const texts = [1, 2, 3].map((count) => far + 'oak '.repeat(count) + filler(3 - count));
    const [three, two, one] = createIndex(texts)
      .search('oak')
      .hits.map(({ score }) => score);
    assert.ok(three > two && three - two < 0.9 * (two - one));
  });

  it('length: one mention in a short text beats two in a far longer one', () => {
    prefers('oak', `${far}oak`, `${far}oak oak ${filler(400)}`);
  });

  it('presence: a word counts even in a field of no weight', () => {
    const [better, worse] = ['walnut', 'cherry'].map((notes) => ({ title: 'zz', notes }));
    prefers('walnut cherry', better, worse, [{ ...worse }], { fieldWeights: { notes: 0 }, requiredWords: 'any' });
  });

  it('nearness: words side by side beat words apart', () => {
    prefers('red oak', `${far}red oak ${far}`, `${far}red ${far}oak`);
  });

  it('order: words as typed beat the same words turned round', () =>
    prefers('red oak', `${far}red oak`, `${far}oak red`));

  it('distance: words out of order still beat words apart', () => {
    prefers('red oak', `${far}oak red ${far}`, `${far}oak ${far}red`);
  });

  it('position: a text that starts with the query beats one that ends with it', () =>
    prefers('oak', 'oak zz', 'zz oak'));

  it('cover: of two texts that are usual for their fields, the one that is more nearly the query wins', () => {
    prefers('oak', { title: 'oak zz' }, { notes: 'oak zz zz zz' }, [], {
      fields: ['title', 'notes'],
      fieldWeights: { title: 1 },
    });
  });

  it('words: having the common word too beats a better place', () => {
    prefers('the walnut', `${far}the ${far}walnut`, `${far}walnut ${filler(20)}`, many(20, 'the'));
  });

  it('full match: every key word, however weakly, beats a strong partial match', () => {
    prefers('walnut table', `${far}walnuts ${far}tables`, 'walnut', ['table zz', 'table zz zz']);
  });
});
