import { expect } from '@open-wc/testing';
import { expectAccessible, focused, press, record, textOf, type, until } from '../page.js';
import { GOODS, mountShop, phone, wide } from '../shop.js';

const filters = (...fields: string[]) =>
  fields.map((field) => `<fuzzy-filter field="${field}"></fuzzy-filter>`).join('');
const LIGHTS = 'Lights: floor, desk & wall';
const TOWNS = 'Avon Bath Cork Derry Ely Frome Goole Hull Ilkley Jarrow Kendal Leek Málaga Neath'.split(' ');
/** The earlier a town, the more shops it has. */
const SHOPS = TOWNS.flatMap((Town, at) =>
  Array.from({ length: at < 6 ? 2 : 1 }, () => ({ Name: `${Town} shop`, Town })),
);

async function enter(input: HTMLInputElement, value: string) {
  input.value = value;
  input.dispatchEvent(new Event('input'));
  input.dispatchEvent(new Event('change'));
}

describe('<fuzzy-filter>', () => {
  beforeEach(wide);

  it('takes any value within a group and all groups together, and counts each without its own ticks', async () => {
    const page = await mountShop(filters('Kind', 'Tags'));
    await page.offers(`${LIGHTS} 1`, 'Seats 3', 'Tables 2', 'indoor 4', 'outdoor 2', 'wood 3');
    await page.tick('Seats');
    await page.tick('Tables');
    await page.tick('outdoor');
    await page.lists('Pine chair', 'Glass table');
    await page.offers(`${LIGHTS} 0`, 'Seats 1', 'Tables 1', 'indoor 3', 'outdoor 2', 'wood 3');
    await expectAccessible(page.root);
  });

  it('keeps every option, dimmed and with 0, when nothing matches', async () => {
    const page = await mountShop(filters('Kind'));
    const bright = getComputedStyle(await page.one('[part=option]')).color;
    await page.ask('xylophone');
    await page.offers(`${LIGHTS} 0`, 'Seats 0', 'Tables 0');
    expect(getComputedStyle(await page.one('[part=option]')).color).not.to.equal(bright);
    await expectAccessible(page.root);
  });

  it('always shows a ticked value of a shortened list, and finds values in it', async () => {
    const page = await mountShop(filters('Town'), { data: SHOPS });
    const first = TOWNS.slice(0, 6).map((town) => `${town} 2`);
    await page.offers(...first);
    await page.use('[part=finder]');
    await type('malag');
    await page.offers('Málaga 1');
    await page.tick('Málaga');
    await enter(await page.one('[part=finder]'), '');
    await page.offers(...first, 'Málaga 1');
    await page.lists('Málaga shop');
    await page.use('[part=more]', 'Show all 14');
    await until(() => page.all('[part=option]').length === 14);
    await expectAccessible(page.root);
  });

  it('brings forward the values of a shortened list that the query matches', async () => {
    const page = await mountShop(filters('Town'), { data: SHOPS });
    await page.ask('neath');
    await page.one('[part=option]', 'Neath 1');
  });

  it('keeps the order and the focus while the keyboard ticks and unticks', async () => {
    const page = await mountShop(filters('Kind'));
    const box = (await page.one('[part=option]', 'Tables')).querySelector('input')!;
    box.focus();
    await press(' ');
    await page.lists('Oak table', 'Glass table');
    await page.offers(`${LIGHTS} 1`, 'Seats 3', 'Tables 2');
    await press(' ');
    await page.lists(...GOODS.map(({ Name }) => Name));
    expect(focused()).to.equal(box);
  });

  it('lasts over keystrokes, and lists its matches without a query', async () => {
    const page = await mountShop(filters('Kind'), { list: '' });
    const sent = record(page.root, 'fuzzy-refine');
    await page.tick('Tables');
    await page.lists('Oak table', 'Glass table');
    await page.ask('oak');
    await page.lists('Oak table');
    expect(sent).to.deep.equal([{ index: '', filters: { Kind: ['Tables'] } }]);
  });

  it('takes bounds beyond the data, and flags reversed ones without applying them', async () => {
    const page = await mountShop(filters('Price'));
    await page.one('[part=bound]');
    const [from, to] = page.all('[part=bound]');
    expect([from, to].map((input) => `${textOf(input.labels![0])} ${input.placeholder}`)).to.deep.equal([
      'From $18.00',
      'To $1,200.00',
    ]);
    await enter(from, '-5');
    await enter(to, '45.5');
    await page.lists('Pine chair', 'Steel stool', 'Paper lamp');
    await enter(from, '500');
    await page.one('[part=error]', '“From” must not be past');
    expect(from.ariaInvalid).to.equal('true');
    expect(page.titles()).to.have.length(3);
    await expectAccessible(page.root);
    await enter(to, '1e9');
    await page.lists('Oak table');
    expect(page.all('[part=error]')).to.deep.equal([]);
    await page.use('[part=chip]');
    await until(() => !from.value && !to.value);
  });

  it('applies a typed bound once typing pauses', async () => {
    const page = await mountShop(filters('Price'));
    await page.use('[part=bound]');
    await type('1000');
    await page.lists('Oak table');
  });

  it('filters dates as the sheet writes them, the last day included', async () => {
    const page = await mountShop(filters('Added'));
    await page.one('[type=date]');
    const [from, to] = page.all('[type=date]');
    await enter(from, '2026-01-01');
    await enter(to, '2026-01-31');
    await page.lists('Oak chair', 'Paper lamp');
    await expectAccessible(page.root);
  });

  it('has one checkbox for yes and no', async () => {
    const page = await mountShop(filters('stocked'));
    await page.offers('Stocked 4');
    await page.tick('Stocked');
    await page.lists('Oak chair', 'Steel stool', 'Oak table', 'Paper lamp');
    await page.reads('[part=chip]', ['Stocked']);
  });

  it('chooses its own fields when it names none', async () => {
    const page = await mountShop('<fuzzy-filter></fuzzy-filter>');
    await page.reads('legend', ['Kind', 'Price', 'Tags']);
  });

  it('narrows the page’s own filter on the same field, and never lifts it', async () => {
    const page = await mountShop(filters('Price', 'Tags'), {
      box: `filters='{"Price": {"max": 200}, "Tags": "wood"}'`,
    });
    await page.offers('indoor 1', 'outdoor 1', 'wood 2');
    await enter(await page.one('[part=bound]'), '20');
    await page.tick('indoor');
    await page.lists('Oak chair');
  });

  it('names a mistyped field, and keeps the other groups and the search', async () => {
    const page = await mountShop('<fuzzy-filter field="Knid, Stocked"></fuzzy-filter>');
    await page.one('[part=error]', 'There is no field "Knid". Did you mean "Kind"?');
    await page.offers('Stocked 4');
    await page.results.updateComplete;
    expect(page.titles()).to.have.length(6);
  });

  it('shows chips that remove one filter or all, and leaves the keyboard somewhere', async () => {
    const page = await mountShop(filters('Kind', 'Tags'));
    for (const value of ['Seats', 'Tables', 'wood']) await page.tick(value);
    await page.reads('[part=chip]', ['Seats', 'Tables', 'wood']);
    (await page.one('[part=chip]', 'Remove Seats')).focus();
    await press('Enter');
    await page.lists('Oak table');
    expect(textOf(focused())).to.equal('Tables');
    (await page.one('[part=clear]', 'Clear all')).focus();
    await press('Enter');
    await page.reads('[part=chip]', []);
    expect(page.all(':checked')).to.deep.equal([]);
    expect(focused()).to.equal(page.input());
  });

  it('blames the filters for an empty result only when they are to blame', async () => {
    const page = await mountShop(filters('Kind'));
    await page.tick('Tables');
    await page.ask('xylophone');
    await page.one('[part=empty]', 'No results for “xylophone”');
    await page.ask('lamp');
    await page.one('[part=empty]', 'No results with these filters');
    await expectAccessible(page.root);
    await page.use('[part=clear]', 'Clear filters');
    await page.lists('Paper lamp');
  });

  it('follows the page’s language and its own messages', async () => {
    const page = await mountShop(
      `<fuzzy-filter lang="de" field="Price" label="Preis" messages='{"to": "Höchstens"}'></fuzzy-filter>`,
    );
    await page.reads('legend, .range span', ['Preis', 'Von', 'Höchstens']);
  });

  it('is one drawer on a phone, whose choices outlast its closing', async () => {
    await phone();
    const page = await mountShop(filters('Kind', 'Tags'));
    await page.reads('[part=button]', ['Filters']);
    const opener = await page.use('[part=button]');
    await page.tick('Seats');
    await page.tick('wood');
    await page.one('[part=done]', 'Show 2 results');
    await expectAccessible(page.root);
    await press('Escape');
    await page.lists('Oak chair', 'Pine chair');
    await page.reads('[part=button]', ['Filters 2']);
    expect(focused()).to.equal(opener);
    await wide();
    await page.reads('[part=button]', []);
    await page.reads('[part=option]:has(:checked) [part=value]', ['Seats', 'wood']);
  });
});

describe('url-param', () => {
  const start = location.href;
  const visit = (parameters: string) => history.replaceState(null, '', `${start}&${parameters}`);
  const TAGS = `${filters('Kind', 'Price')}<fuzzy-sort fields="Price"></fuzzy-sort>`;
  beforeEach(wide);
  afterEach(() => history.replaceState(null, '', start));

  it('carries any punctuation, and leaves other parameters as they were written', async () => {
    visit('ref=a%20b&flag&q.other=1');
    const page = await mountShop(TAGS, { box: 'url-param="q"' });
    await page.tick('Lights');
    await page.lists('Paper lamp');
    await until(() => new URLSearchParams(location.search).get('q.is.Kind') === LIGHTS);
    expect(location.href.startsWith(`${start}&ref=a%20b&flag&q.other=1&`)).to.equal(true);
    page.root.remove();

    const again = await mountShop(TAGS, { box: 'url-param="q"' });
    await again.lists('Paper lamp');
    await again.reads('legend, option:checked', ['Kind', 'Price', 'Best match']);
    await again.use('[part=clear]', 'Clear all');
    await until(() => location.href === `${start}&ref=a%20b&flag&q.other=1`);
  });

  it('restores the query, a range, the sort and how much is shown', async () => {
    visit('q.min.Price=20&q.sort=-Price&q.show=4');
    const page = await mountShop(TAGS, { box: 'url-param="q" max-results="2"' });
    await page.lists('Oak table', 'Glass table', 'Oak chair', 'Pine chair');
    // Each of these moves the button below when it is drawn.
    await page.reads('legend, option:checked, [part=chip]', ['Kind', 'Price', 'Price: high to low', 'Price: From $20']);
    expect([(await page.one('[part=bound]')).value, (await page.one('select')).value]).to.deep.equal(['20', '-Price']);
    await page.use('[part=more]', 'Show more');
    await until(() => location.search.endsWith('q.show=6'));

    visit('q=chair&q.sort=Price');
    dispatchEvent(new PopStateEvent('popstate'));
    await page.lists('Pine chair', 'Oak chair');
    expect([page.input().value, (await page.one('[part=bound]')).value]).to.deep.equal(['chair', '']);
  });

  it('leaves out what an old link names and the data lacks', async () => {
    visit('q.is.Colour=red&q.max.Price=cheap&q.sort=Weight&q.show=-1&q.is.Kind=Tables&q.is.Kind=Sofas');
    const page = await mountShop(TAGS, { box: 'url-param="q"' });
    await page.lists('Oak table', 'Glass table');
    await page.one('[part=option]', 'Sofas 0');
    expect(page.all('[part=error]')).to.deep.equal([]);
  });
});
