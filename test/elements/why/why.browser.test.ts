import { expect } from '@open-wc/testing';
import { click, expectAccessible, heldBackend, mount, press, PRODUCTS, textOf, TWO_TAGS, until } from '../page.js';

const ALONE = `${TWO_TAGS}<fuzzy-why></fuzzy-why>`;

function look(root: ParentNode) {
  const all = (selector: string) => [
    ...(root.querySelector('fuzzy-why')?.shadowRoot!.querySelectorAll(selector) ?? []),
  ];
  const text = (part: string) => textOf(all(`[part=${part}]`)[0]) ?? '';
  const says = (part: string, words: string) => until(() => text(part).includes(words), `It never said: ${words}`);
  return { all, text, says };
}

describe('<fuzzy-why>', () => {
  it('opens from a result with sentences and why it leads the next, and keeps a bar for each part under "Details"', async () => {
    const page = await mount();
    await page.ask('shrit');
    await click(page.part('why'));
    const why = look(page.results.shadowRoot!);
    await why.says('sentences', '“shrit” is one typo from “shirt” in Name.');
    const { parts } = await page.search.search.backend!.explain('shrit', 0);
    expect(why.all('[role=meter]')[0].checkVisibility()).to.equal(false);
    await click(why.all('summary')[0]);
    expect(why.all('[role=meter]').map((bar) => +bar.ariaValueNow!)).to.eql(
      parts.filter(({ max }) => max).map(({ value, max }) => Math.round((100 * value) / max)),
    );
    expect(why.text('order')).to.contain('“Blue shirt”');
    await expectAccessible(page.root);
  });

  it('keeps the figures under "Details"', async () => {
    const page = await mount(ALONE, { data: PRODUCTS, synonyms: [['boba', 'bubble tea', 'milk tea']] });
    await page.ask('boba');
    const why = look(page.root);
    await why.says('sentences', 'through your synonyms');
    expect(why.text('sentences')).to.contain('merged').and.not.match(/\d/);
    await click(why.all('summary')[0]);
    for (const figure of ['Trigram overlap', 'Edit distance', 'Field weight 2', 'Synonym boost 0.']) {
      expect(why.text('details')).to.contain(figure);
    }
    await expectAccessible(page.root);
  });

  it('follows the focused result when it stands alone', async () => {
    const page = await mount(ALONE);
    const why = look(page.root);
    await why.says('card', 'Search, then move to a result');
    await expectAccessible(page.root);
    await page.ask('shirt');
    await why.says('heading', page.titles()[0]!);
    await press('ArrowDown');
    await press('ArrowDown');
    await why.says('heading', page.titles()[1]!);
  });

  it('speaks the language of the page, and takes replacement wording', async () => {
    const page = await mount(`<div lang="de-AT">${ALONE}</div>`);
    await page.ask('shrit');
    const why = look(page.root);
    await why.says('sentences', 'einen Tippfehler');
    page.root.querySelector('fuzzy-why')!.messages = { explanation: { oneTypo: 'Fast {text}!' } };
    await why.says('sentences', 'Fast shirt!');
  });

  it('shows record text as text', async () => {
    const page = await mount(ALONE, { data: [{ name: '<img src=x> shirt' }] });
    await page.ask('shirt');
    const why = look(page.root);
    await why.says('heading', '<img src=x> shirt');
    expect(why.all('img')).to.be.empty;
  });

  it('draws no bars and no comparison for a backend that reveals none, and shows its errors', async () => {
    const backend = heldBackend();
    const page = await mount(ALONE, { backend });
    const answer = async (query: string) => {
      page.search.value = query;
      await until(() => backend.asked.at(-1)?.query === query);
      backend.asked.at(-1)!.answer('One', 'Two');
    };
    await answer('a');
    const why = look(page.root);
    await why.says('heading', 'One');
    expect(why.all('[part=bars], [part=order], [part=details]')).to.be.empty;
    backend.explain = () => Promise.reject(new Error('The server is unreachable.'));
    await answer('b');
    await why.says('error', 'The server is unreachable.');
  });
});
