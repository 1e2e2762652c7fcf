import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { centreOf, expectAccessible, focused, press, type, until } from '../page.js';
import { mountPanel, startAfresh } from './support.js';

const GOODS = [
  { name: 'Phone case', colour: 'Black', sku: 'C1' },
  { name: 'Phone case', colour: 'Red', sku: 'C2' },
  { name: 'Leather phone case with strap', colour: 'Brown', sku: 'C3' },
  { name: 'VR headset, for any machine', colour: 'White', sku: 'V1' },
  { name: 'Laundry appliance', colour: 'White', sku: 'W1' },
];
const mountShop = (config = {}) => mountPanel({ data: GOODS, config: { fields: ['name'], ...config } });
const found = async (page, query) => {
  await page.ask(query);
  return page.search.search.result.hits.map(({ item }) => item.sku);
};

beforeEach(startAfresh);

describe('rules in the panel', () => {
  it('pins one namesake and hides the other, for other forms of the words too, and undoes that', async () => {
    const page = await mountShop();
    await page.tryQuery('phone case');
    await page.use('Move Phone case (Colour: Red) to the top');
    await page.shows('.parts', 'Pin Phone case (Colour: Red)');
    await until(() => page.all('.outcome')[0].ariaBusy === 'false');
    await page.use('Hide Phone case (Colour: Black)');
    await page.shows('.parts', 'Hide Phone case (Colour: Black)');
    await expectAccessible(page.root);
    expect(await found(page, 'cases phone')).to.eql(['C2', 'C3']);
    await page.use('Undo');
    expect(await found(page, 'phone cases')).to.eql(['C2', 'C1', 'C3']);
  });

  it('pins a result that is dragged to the top', async function () {
    // Firefox's remote control cannot drag and drop, though a real mouse can.
    if (navigator.userAgent.includes('Firefox')) this.skip();
    const page = await mountShop();
    await page.tryQuery('phone case');
    const [first, , third] = page.all('.hits .name').map(centreOf);
    await sendMouse({ type: 'move', position: third });
    await sendMouse({ type: 'down' });
    for (const position of [[third[0], third[1] - 12], first, [first[0] + 2, first[1]]] as [number, number][])
      await sendMouse({ type: 'move', position });
    await sendMouse({ type: 'up' });
    await page.shows('.parts', 'Pin Leather phone case');
  });

  it('adds a page and a filter, refuses what cannot work, and edits the rule', async () => {
    const page = await mountShop();
    await page.use('Rules');
    await page.fill('When a search', 'Sale');
    await page.fill('Offer this page', 'javascript:alert(1)');
    await press('Enter');
    await page.shows('.error', 'starting with https://');
    await page.fill('Offer this page', '/sale');
    await press('Enter');
    await page.shows('.offered', '/sale');
    await page.use('Edit Searches with “sale”');
    await page.fill('When a search', 'case');
    Object.assign(page.all('#rule-field')[0], { value: 'colour' }).dispatchEvent(new Event('change'));
    await page.fill('Show only', 'Purple');
    await press('Enter');
    await page.shows('.error', 'No record has “Purple”');
    await page.fill('Show only', 'Red');
    await press('Enter');
    await page.shows('.parts', 'Colour: Red');
    expect(page.draft().rules).to.eql([{ when: 'case', goTo: '/sale', filters: { colour: 'Red' } }]);
    expect(await found(page, 'phone case')).to.eql(['C2']);
  });

  it('lists exact pins too, and flags a record that is gone', async () => {
    const page = await mountShop({ idField: 'sku', pins: { sale: ['V1'] }, rules: [{ when: 'old', hide: ['X9'] }] });
    await page.use('Rules');
    await page.shows('.search-rules', 'Exactly “sale” Pin VR headset');
    await page.shows('.parts', 'X9 Not in your data');
    await page.use('Remove X9');
    await page.shows('#rules', '1 rule');
  });
});

describe('the searches that failed', () => {
  it('are imported, tried, taught, given a rule or dismissed', async () => {
    const page = await mountShop();
    await page.use('Insights');
    page.upload('.csv', 'Search term,Event count\nphone case,90\nreturns,12\nwashing machine,40\nzzz,3');
    await page.shows('.misses', 'washing machine × 40 Only partly matches “VR headset');
    expect(page.texts('.misses bdi')).to.eql(['washing machine', 'returns', 'zzz']);
    await expectAccessible(page.root);

    await page.use('Teach a word: washing machine');
    await until(() => focused().id === 'lesson');
    await type('laundry appliance\n');
    await page.shows('.misses', 'Now finds “Laundry appliance”');
    await page.use('Dismiss: zzz');
    await until(() => !page.texts('.misses bdi').includes('zzz'));
    await page.use('Add a rule: returns');
    await until(() => focused().id === 'rule-goTo');
    await type('/returns\n');
    await page.use('Insights');
    await page.shows('.misses', 'Now finds “/returns”');
  });

  it('are reported to each analytics tool that the page has, anonymized', async () => {
    const calls: unknown[][] = [];
    const spy =
      (tool: string) =>
      (...values) =>
        void calls.push([tool, ...values]);
    const tools = {
      gtag: spy('gtag'),
      dataLayer: { push: spy('dataLayer') },
      plausible: () => {
        throw new Error('Blocked');
      },
      _paq: { push: spy('matomo') },
      umami: { track: spy('umami') },
    };
    const tags =
      '<fuzzy-search telemetry="analytics" anonymize></fuzzy-search><fuzzy-tuning-panel></fuzzy-tuning-panel>';
    const page = await mountPanel({ data: GOODS }, tags);
    Object.assign(window, tools);
    try {
      page.search.value = 'washing machine jo@example.com';
      await until(() => (document.dispatchEvent(new Event('visibilitychange')), calls.length));
    } finally {
      for (const name in tools) delete window[name];
    }
    const term = 'washing machine [email]';
    const details = { search_term: term, search_outcome: 'partial', search_results: 1, failed_search: term };
    expect(calls).to.eql([
      ['gtag', 'event', 'search', details],
      ['matomo', ['trackSiteSearch', term, 'partial', 0]],
      ['umami', 'search', details],
    ]);
  });
});
