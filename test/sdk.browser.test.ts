import { expect, fixture } from '@open-wc/testing';
import { FuzzySDK } from '../src/index.js';
import { fileUrl, mount, PRODUCTS, TWO_TAGS, until, view } from './elements/page.js';

const names = (hits) => hits.map((hit) => hit.item.name ?? hit.item);
const failure = (promise) =>
  promise.then(
    () => expect.fail('It should have been refused.'),
    (error) => error,
  );

describe('FuzzySDK', () => {
  const handles = [];
  const init = async (options) => handles[handles.push(await FuzzySDK.init(options)) - 1];
  afterEach(() => handles.splice(0).forEach((handle) => handle.destroy()));

  it('searches with no UI, and takes settings with a query', async () => {
    await init({ data: PRODUCTS, fields: ['name'] });
    const hits = await FuzzySDK.query('red shrit');
    expect(names(hits.filter(({ partial }) => !partial))).to.deep.equal(['Red shirt']);
    expect(await FuzzySDK.query('shrit', { fuzziness: 0 })).to.deep.equal([]);
    expect(document.querySelector('fuzzy-search')).to.equal(null);
  });

  it('makes a query wait for the data, even one made before init', async () => {
    const beforeInit = FuzzySDK.query('bubble');
    const starting = init({ data: fileUrl(JSON.stringify(PRODUCTS)), noCache: true });
    const beforeData = FuzzySDK.query('bubble');
    expect((await Promise.all([beforeInit, beforeData])).map(names)).to.deep.equal([['Bubble tea'], ['Bubble tea']]);
    await starting;
  });

  it("fills a container, from the container's data-source", async () => {
    const container = await fixture(`<div id="box" data-source="${fileUrl(JSON.stringify(PRODUCTS))}"></div>`);
    const synonyms = fileUrl('[["boba", "bubble tea"]]');
    await init({ container: '#box', synonyms, ui: { placeholder: 'Find…', showTuningPanel: true } });
    const page = view(container);
    await page.ask('boba');
    expect([page.titles(), page.input().placeholder]).to.deep.equal([['Bubble tea'], 'Find…']);
    expect([...container.children].map((child) => child.localName)).to.deep.equal([
      'fuzzy-search',
      'fuzzy-results',
      'fuzzy-tuning-panel',
    ]);
  });

  it('holds several searches apart', async () => {
    const [first, second] = await Promise.all([init({ data: ['red apple'] }), init({ data: ['red car'] })]);
    expect([names(await first.query('red')), names(await second.query('red'))]).to.deep.equal([
      ['red apple'],
      ['red car'],
    ]);
  });

  it('replaces its own elements when a container is set up again, and removes them on destroy', async () => {
    const container = await fixture('<div><p>Mine</p></div>');
    const old = await init({ container, data: ['old'] });
    const handle = await init({ container, data: ['new'] });
    old.destroy();
    expect([container.children.length, names(await handle.query('new'))]).to.deep.equal([3, ['new']]);
    handle.destroy();
    expect(container.innerHTML).to.equal('<p>Mine</p>');
    expect((await failure(handle.query('new'))).code).to.equal('destroyed');
  });

  it('updates data and settings, even from the same array', async () => {
    const data = ['red apple'];
    const handle = await init({ data });
    data.push('red car');
    await handle.update({ data });
    expect(await handle.query('red')).to.have.length(2);
    await handle.update({ maxResults: 1 });
    expect(await handle.query('red')).to.have.length(1);
  });

  it('explains a hit', async () => {
    const handle = await init({ data: PRODUCTS });
    const [hit] = await handle.query('bubbel');
    expect((await handle.explain('bubbel', hit.index)).score).to.be.closeTo(hit.score, 1e-9);
  });

  it('queries a search that tags set up, and feeds tags that have no source', async () => {
    const page = await mount();
    expect(names(await FuzzySDK.query('bubble'))).to.deep.equal(['Bubble tea']);
    page.root.remove();
    const bare = await mount(TWO_TAGS, { value: 'plum' });
    await init({ data: ['plum'] });
    await until(() => bare.titles()[0] === 'plum');
  });

  it('refuses a missing container, a misspelt setting and no data, naming each', async () => {
    expect((await failure(FuzzySDK.init({ container: '#nowhere', data: [] }))).message).to.contain('#nowhere');
    expect((await failure(FuzzySDK.init({ data: PRODUCTS, fuzzyness: 1 }))).message).to.contain('fuzziness');
    expect((await failure(FuzzySDK.query('shirt'))).code).to.equal('bad-setting');
    FuzzySDK.destroy();
    expect((await failure(FuzzySDK.init({}))).message).to.match(/data|src/);
    FuzzySDK.destroy();
  });
});
