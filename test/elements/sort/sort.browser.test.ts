import { expect } from '@open-wc/testing';
import { expectAccessible, press, textOf } from '../page.js';
import { mountShop, wide } from '../shop.js';

function choose(select: HTMLInputElement, value: string) {
  select.value = value;
  select.dispatchEvent(new Event('change'));
}

describe('<fuzzy-sort>', () => {
  beforeEach(wide);

  it('offers best match, then each field both ways in words that suit it', async () => {
    const page = await mountShop('<fuzzy-sort fields="price, Added, Name"></fuzzy-sort>');
    await page.one('select');
    expect(page.all('option').map((option) => `${option.value}=${textOf(option)}`)).to.deep.equal([
      '=Best match',
      'Price=Price: low to high',
      '-Price=Price: high to low',
      'Added=Added: oldest first',
      '-Added=Added: newest first',
      'Name=Name: A to Z',
      '-Name=Name: Z to A',
    ]);
    await expectAccessible(page.root);
  });

  it('works from the keyboard, and lasts over keystrokes', async () => {
    const page = await mountShop('<fuzzy-sort fields="Price"></fuzzy-sort>');
    (await page.one('select')).focus();
    await press('ArrowDown');
    await page.ask('table');
    await page.lists('Glass table', 'Oak table');
  });

  it('puts undated records last, both ways', async () => {
    const page = await mountShop('<fuzzy-sort fields="Added"></fuzzy-sort>');
    const dated = ['Oak table', 'Paper lamp', 'Oak chair', 'Pine chair', 'Glass table'];
    choose(await page.one('select'), 'Added');
    await page.lists(...dated, 'Steel stool');
    choose(await page.one('select'), '-Added');
    await page.lists(...dated.reverse(), 'Steel stool');
  });

  it('starts at the page’s own order, which best match then replaces', async () => {
    const page = await mountShop('<fuzzy-sort fields="Price"></fuzzy-sort>', { box: 'sort="-name" max-results="2"' });
    await page.lists('Steel stool', 'Pine chair');
    expect((await page.one('select')).value).to.equal('-Name');
    choose(await page.one('select'), '');
    await page.lists('Oak chair', 'Pine chair');
  });

  it('chooses its own fields when it names none, and reports a mistyped one', async () => {
    const page = await mountShop('<fuzzy-sort></fuzzy-sort>');
    await page.one('select');
    expect(
      page
        .all('option')
        .map(({ value }) => value)
        .join(),
    ).to.equal(',Price,-Price,Added,-Added,Name,-Name');
    page.root.querySelector('fuzzy-sort')!.fields = 'Prize';
    await page.one('[part=error]', 'There is no field "Prize". Did you mean "Price"?');
  });
});
