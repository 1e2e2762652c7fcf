import { expect } from '@open-wc/testing';
import { click, expectAccessible, mount, textOf, until } from '../elements/page.js';
import { wide } from '../elements/shop.js';

async function mountList(markup: string, tags = '', from = '#list') {
  const page = await mount(`<fuzzy-search from="${from}"></fuzzy-search>${tags}${markup}`, {});
  const shown = (selector: string) =>
    [...page.root.querySelectorAll(selector)].filter((each) => each.checkVisibility()).map(textOf);
  const says = (text: string) => until(() => textOf(page.part('note')) === text, `The box does not say "${text}".`);
  return { ...page, shown, says };
}
const highlighted = () => [...(CSS.highlights.get('fuzzy-match') ?? [])].map(String);

describe('a list filtered in place', () => {
  beforeEach(wide);

  it('highlights the matches without touching the markup, and gives the count', async () => {
    const page = await mountList(`<ul id="list">
      <li><span>Tea</span> <h3>Green   <b>te</b>a pot</h3> for two</li><li><h3>Kettle</h3> boils water for tea</li><li><h3>Spoon</h3> stirs</li></ul>`);
    const before = page.root.querySelector('li')!.innerHTML;
    await page.ask('green tea pot');
    await page.says('1 result');
    expect(highlighted().join(' ').replace(/\s+/g, ' ')).to.contain('Green tea pot');
    await page.ask('water');
    expect(highlighted()).to.deep.equal(['water']);
    await expectAccessible(page.root);
    page.search.value = '';
    await until(() => !highlighted().length);
    expect(page.root.querySelector('li')!.innerHTML).to.equal(before);
  });

  it('opens each <details> that matches, even in an exclusive group, and closes it again', async () => {
    const page = await mountList(`<div id="list">
      <section><h2>Delivery</h2><details name="a"><summary>When?</summary>Parcels take days.</details><details name="a"><summary>Where?</summary>Parcels go anywhere.</details></section>
      <section><h2>Care</h2><details name="a"><summary>Washing?</summary>By hand.</details><details open><summary>Drying?</summary>On a rack.</details></section></div>`);
    await page.ask('parcels');
    expect(page.shown('h2, [open] > summary')).to.have.members(['Delivery', 'When?', 'Where?']);
    page.search.value = '';
    await until(() => `${page.shown('h2, [open] > summary')}` === 'Delivery,Care,Drying?');
    expect(page.root.querySelectorAll('[name=a]')).to.have.length(3);
  });

  const sections = {
    'headings among cards': [
      '<div id="list"><h2>Food</h2><p class="i">Green tea cake</p><p class="i">Bun</p><h2>Tools</h2><p class="i">Fork</p><h2>Drinks</h2><p class="i">Iced green tea</p><p class="i">Tea</p></div>',
      '.i',
    ],
    'several lists': [
      '<div id="list"><h2>Food</h2><ul><li>Green tea cake<li>Bun</ul><h2>Tools</h2><ul><li>Fork</ul><h2>Drinks</h2><ul><li>Iced green tea<li>Tea</ul></div>',
      '#list',
    ],
    'headings that are items': [
      '<ul id="list"><li><h2>Food</h2><li>Green tea cake<li>Bun<li><h2>Tools</h2><li>Fork<li><h2>Drinks</h2><li>Iced green tea<li>Tea</ul>',
      '#list',
    ],
    'a table': [
      '<table id="list"><thead><tr><th>Name<th>Size<tbody><tr><th colspan=2><h2>Food</h2><tr><td class=i>Green tea cake<td><tr><td class=i>Bun<td><tr><th colspan=2><h2>Tools</h2><tr><td class=i>Fork<td><tr><th colspan=2><h2>Drinks</h2><tr><td class=i>Iced green tea<td><tr><td class=i>Tea<td></table>',
      '#list',
    ],
  };
  for (const [name, [markup, from]] of Object.entries(sections)) {
    it(`keeps each item under its heading, with ${name}`, async () => {
      const page = await mountList(markup, '', from);
      await page.ask('tea');
      expect(page.shown('h2, .i, li:not(:has(h2))')).to.deep.equal([
        'Food',
        'Green tea cake',
        'Drinks',
        'Tea',
        'Iced green tea',
      ]);
    });
  }

  it('leaves near matches out of the list and the counts', async () => {
    const page = await mountList(
      `<table id="list"><thead><tr><th>Name<th>Kind<tbody>
        <tr><td>Oak chair<td>Seat<tr><td>Oak table<td>Top<tr><td>Pine chair<td>Seat<tr><td>Lamp<td>Light</table>`,
      '<fuzzy-filter field="Kind"></fuzzy-filter>',
    );
    await page.ask('oak chair');
    await page.says('1 result');
    expect(page.shown('td:first-child')).to.deep.equal(['Oak chair']);
    const counts = () =>
      [...page.root.querySelector('fuzzy-filter')!.shadowRoot!.querySelectorAll('[part=option]')].map(textOf);
    await until(() => `${counts()}` === 'Light 0,Seat 1,Top 0');
  });

  it('takes filters and a sort', async () => {
    const page = await mountList(
      `<table id="list"><thead><tr><th>Name<th>Kind<th>Price<tbody>
        <tr><td>Bun<td>Food<td>$3<tr><td>Tea<td>Drink<td>$2<tr><td>Cake<td>Food<td>$12</table>`,
      '<fuzzy-filter field="Kind"></fuzzy-filter><fuzzy-sort fields="Price"></fuzzy-sort>',
    );
    const inside = (tag: string, selector: string) =>
      page.root.querySelector(tag)!.shadowRoot!.querySelector<HTMLSelectElement>(selector)!;
    const names = (text: string) =>
      until(() => `${page.shown('td:first-child')}` === text, `It does not list ${text}.`);
    await until(() => inside('fuzzy-filter', 'input') && inside('fuzzy-sort', 'select'));
    Object.assign(inside('fuzzy-sort', 'select'), { value: '-Price' }).dispatchEvent(new Event('change'));
    await names('Cake,Bun,Tea');
    await click(inside('fuzzy-filter', '[value=Food]'));
    await names('Cake,Bun');
    await page.ask('tea');
    await page.says('No results with these filters');
    await click(inside('fuzzy-filter', '[part=clear]'));
    await names('Tea');
  });
});
