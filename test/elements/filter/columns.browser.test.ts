import { expect } from '@open-wc/testing';
import { heldBackend, textOf, until } from '../page.js';
import { mountShop, wide } from '../shop.js';

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toJSON().slice(0, 10);

const EVENTS = [
  { Name: 'Wheel class', Category: 'Classes > Wheel', Start: inDays(-30), Price: 40 },
  { Name: 'Glaze class', Category: 'Classes > Glazing', Start: inDays(5), Price: 1200 },
  { Name: 'Raku class', Category: 'Classes > Glazing', Start: inDays(40), Price: 15.5 },
  { Name: 'History talk', Category: 'Talks', Start: inDays(-3), Price: 8 },
];
const SHOPS = [
  { Name: 'Blue Jug', Town: 'Bath', Latitude: 51.3846, Longitude: -2.361 },
  { Name: 'Jericho Home', Town: 'Oxford', Latitude: 51.7603, Longitude: -1.2665 },
  { Name: 'Hill Craft', Town: 'Frome', Latitude: 51.2308, Longitude: -2.3237 },
];

beforeEach(wide);

describe('a column of paths', () => {
  it('is a tree with counts, in which a parent includes its children and a child narrows it', async () => {
    const page = await mountShop('<fuzzy-filter field="Category"></fuzzy-filter>', { data: EVENTS });
    await page.offers('Classes 3', 'Talks 1');
    await page.tick('Classes');
    await page.lists('Wheel class', 'Glaze class', 'Raku class');
    await page.offers('Classes 3', 'Glazing 2', 'Wheel 1', 'Talks 1');
    await page.tick('Wheel');
    await page.lists('Wheel class');
    await page.reads('[part=chip]', ['Classes › Wheel']);
    await expect(page.root).to.be.accessible();
    await page.use('[part=branch]', 'Classes');
    await page.offers('Classes 3', 'Talks 1');
  });
});

describe('a date filter', () => {
  it('offers what is upcoming, where anything is', async () => {
    const page = await mountShop('<fuzzy-filter field="Start"></fuzzy-filter>', { data: EVENTS });
    await page.tick('Upcoming');
    await page.lists('Glaze class', 'Raku class');
    await page.reads('[part=chip]', ['Start: Upcoming']);
    page.search.data = EVENTS.filter(({ Start }) => Start < inDays(0));
    await page.use('[part=chip]');
    await page.offers();
  });
});

describe('currency', () => {
  it('shows bare prices as money in rows, ranges and chips, in the page’s language', async () => {
    const page = await mountShop('<fuzzy-filter field="Price" lang="en-IE"></fuzzy-filter>', {
      data: EVENTS,
      box: 'currency="EUR"',
      list: 'show-all lang="en-IE"',
    });
    await page.reads('[part~=price]', ['€40.00', '€1,200.00', '€15.50', '€8.00']);
    const from = await page.one('[part=bound]');
    expect(from.placeholder).to.equal('€8.00');
    from.value = '30';
    from.dispatchEvent(new Event('change'));
    await page.reads('[part=chip]', ['Price: From €30.00']);
  });
});

describe('what a query was read as', () => {
  it('is a chip, and one press searches for the words instead', async () => {
    const page = await mountShop('', { data: [...EVENTS, { Name: 'Class under the stars', Price: 90 }], list: '' });
    await page.ask('class under 20');
    await page.lists('Raku class');
    await expect(page.root).to.be.accessible();
    await page.use('[part=understood]', 'Price: under 20');
    await until(() => page.titles()[0] === 'Class under the stars');
    expect([page.all('[part=understood]'), page.input().value]).to.eql([[], 'class under 20']);
  });
});

describe('<fuzzy-sort near>', () => {
  const answers: ((found: PositionCallback, failed: PositionErrorCallback) => void)[] = [];
  beforeEach(() => (navigator.geolocation.getCurrentPosition = (found, failed) => answers.shift()!(found, failed!)));
  afterEach(() => delete navigator.geolocation.getCurrentPosition);

  async function chooseNearest(page) {
    const menu = await page.one('select');
    menu.value = [...menu.options].find(({ text }) => text === 'Nearest to me').value;
    menu.dispatchEvent(new Event('change'));
    return menu;
  }

  it('asks for the position only when chosen, then shows distances, and keeps it out of the address', async () => {
    answers.push((found) => found({ coords: { latitude: 51.75, longitude: -1.26 } }));
    const page = await mountShop('<fuzzy-sort near></fuzzy-sort>', {
      data: SHOPS,
      box: 'url-param="at"',
      list: 'show-all lang="en-IE"',
    });
    await page.one('select');
    expect(answers).to.have.length(1);
    await chooseNearest(page);
    await page.lists('Jericho Home', 'Blue Jug', 'Hill Craft');
    expect(page.all('[part~=distance]').map(textOf)).to.eql(['1.2 km', '86 km', '94 km']);
    expect(location.search).not.to.contain('51.');
    history.replaceState(null, '', location.href.replace(/&at\.[^&]*/g, ''));
  });

  it('says what to do when the position is refused, and keeps the order', async () => {
    answers.push((_, failed) => failed({ code: 1 }));
    const page = await mountShop('<fuzzy-sort near></fuzzy-sort>', { data: SHOPS });
    const menu = await chooseNearest(page);
    await page.one('[part=error]', 'Your position is not available.');
    expect(menu.selectedOptions[0].text).to.equal('Best match');
  });
});

describe('a backend that does not describe its columns', () => {
  it('has them judged by its first records', async () => {
    const hits = EVENTS.map((item, index) => ({ item, index, score: 1, matches: [] }));
    const backend = {
      ...heldBackend(),
      load: async () => ({ count: 4, fields: ['Name'], allFields: Object.keys(EVENTS[0]), roles: {}, warnings: [] }),
      search: async () => ({ hits, total: 4 }),
    };
    const page = await mountShop('<fuzzy-filter field="Price"></fuzzy-filter>', { backend });
    expect((await page.one('[part=bound]')).type).to.equal('number');
  });
});
