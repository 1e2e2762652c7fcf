import { expect } from '@open-wc/testing';
import { messages as arabic } from '../../src/languages/ar.js';
import { mount, textOf, TWO_TAGS, until } from './page.js';

describe('wording', () => {
  it('is replaced for a whole search through messages', async () => {
    const page = await mount(
      `<fuzzy-search messages='{"noneHint": "Call us."}'></fuzzy-search><fuzzy-results></fuzzy-results>`,
    );
    page.results.messages = { none: (query) => `${query}? Never heard of it.` };
    await page.ask('zzzqqq');
    expect(textOf(page.part('empty'))).to.equal('zzzqqq? Never heard of it. Call us.');
  });

  it('takes text with a placeholder where the table has a function', async () => {
    const page = await mount(
      `<fuzzy-search></fuzzy-search><fuzzy-results messages='{"count": "Found: {count}"}'></fuzzy-results>`,
    );
    await page.ask('shirt');
    expect(textOf(page.part('status'))).to.equal('Found: 3');
  });

  for (const [lang, one, three] of [
    ['es-MX', '1 resultado', '3 resultados'],
    ['fr', '1 résultat', '3 résultats'],
    ['de', '1 Ergebnis', '3 Ergebnisse'],
    ['pt-BR', '1 resultado', '3 resultados'],
    ['ja', '1件の結果', '3件の結果'],
    ['ar', 'نتيجة واحدة', `${(3).toLocaleString('ar')} نتائج`],
    ['fi', '1 result', '3 results'],
  ]) {
    it(`follows an inherited lang="${lang}"`, async () => {
      const page = await mount(`<div lang="${lang}">${TWO_TAGS}</div>`);
      await page.ask('bubble');
      await until(() => textOf(page.part('status')) === one);
      await page.ask('shirt');
      expect(textOf(page.part('status'))).to.equal(three);
      expect(page.input().ariaLabel === 'Search').to.equal(lang === 'fi');
    });
  }

  it('has each Arabic plural', () => {
    const nouns = [2, 10, 11, 100, 103].map((count) => arabic.count(count).split(' ').at(-1));
    expect(nouns).to.deep.equal(['نتيجتان', 'نتائج', 'نتيجة', 'نتيجة', 'نتائج']);
  });
});
