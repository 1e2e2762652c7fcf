import { expect } from '@open-wc/testing';
import { createLocalBackend } from '../../../src/backends/index.js';
import { failure, FILMS, titles, watchWorkers } from './support.js';

const workers = watchWorkers();
const fileOf = (text: string) => ({ url: URL.createObjectURL(new Blob([text])), cache: false });

async function loaded(source: object = { data: FILMS }, settings = {}) {
  const backend = createLocalBackend();
  await backend.load(source as never, settings);
  return backend;
}

describe('the local backend', () => {
  it('runs all of a page’s searches in one worker', async () => {
    const [films, fruit] = await Promise.all([loaded(), loaded({ data: 'title\nBanana' })]);
    expect(await titles(films, 'casablnca')).to.eql(['Casablanca']);
    expect(await titles(fruit, 'bananna')).to.eql(['Banana']);
    expect(await titles(fruit, 'casablanca')).to.eql([]);
    expect(workers).to.have.length(1);
    expect(workers[0].methods).to.include.members(['load', 'search']);
  });

  // Before any other test brings in an add-on, since the page keeps them.
  it('takes the engine add-on into its running worker when a query needs it', async () => {
    const source = fileOf(JSON.stringify(FILMS));
    const [asking, other] = await Promise.all([loaded(), loaded(source)]);
    URL.revokeObjectURL(source.url);
    expect(workers).to.have.length(1);

    expect(await titles(asking, 'park', { filters: { year: { min: 2000 } } })).to.eql(['Gosford Park']);
    expect((await other.explain('casablnca', 1)).words[0].match).to.include({ rule: 'typo' });
    expect(workers).to.have.length(1);
  });

  it('describes the records, and reports progress as a file arrives', async () => {
    const text = JSON.stringify(FILMS);
    const seen: number[] = [];
    const summary = await createLocalBackend().load(fileOf(text), {}, { progress: (bytes) => seen.push(bytes) });
    expect(summary).to.deep.include({ count: 3, allFields: ['title', 'director', 'year'], warnings: [] });
    expect(summary.roles.title).to.equal('title');
    expect(seen.at(-1)).to.equal(text.length);
  });

  it('reads a relative URL against the page', async () => {
    const backend = await loaded({ url: '/test/backends/local/films.csv', cache: false });
    expect(await titles(backend, 'vertgo')).to.eql(['Vertigo']);
  });

  it('leaves the caller’s buffer usable', async () => {
    const data = new TextEncoder().encode('title\nVertigo').buffer;
    expect(await titles(await loaded({ data }), 'vertigo')).to.eql(['Vertigo']);
    expect(data.byteLength).to.equal(13);
  });

  it('holds a query until the first records are ready', async () => {
    const backend = createLocalBackend();
    void backend.load(fileOf(JSON.stringify(FILMS)), {});
    expect(await titles(backend, 'jurasic')).to.eql(['Jurassic Park']);
  });

  it('says so when it is asked with no data', async () => {
    expect(await failure(createLocalBackend().search('x'))).to.include({ name: 'FuzzyError', code: 'no-data' });
  });

  it('keeps its records when a later load fails', async () => {
    const backend = await loaded();
    const attempts = [
      [{ data: '[{"title":' }, {}],
      [{ url: 'http://[bad', cache: false }, {}],
      [{ data: FILMS }, { fields: ['titel'] }],
      [{ data: FILMS }, { fuzzyness: 1 }],
    ];
    for (const [source, settings] of attempts) {
      expect((await failure(backend.load(source as never, settings as never))).name).to.equal('FuzzyError');
      expect(await titles(backend, 'casablanca')).to.eql(['Casablanca']);
    }
  });

  it('searches the first 5,000 records unless told otherwise, and names both ways on', async () => {
    const data = Array.from({ length: 5001 }, (_, i) => `item ${i}`);
    const { count, fault } = await createLocalBackend().load({ data }, {});
    const { code, message } = fault!;
    expect(count).to.equal(5000);
    expect(code).to.equal('too-many-records');
    expect(message).to.contain('max-index-records="5001"').and.contain('API mode');
    expect(await (await loaded({ data }, { maxIndexRecords: 5001 })).records()).to.have.length(5001);
  });

  it('applies new settings without reading the source again, and drops those that are left out', async () => {
    const source = fileOf(JSON.stringify(FILMS));
    const backend = await loaded(source, { maxResults: 1 });
    URL.revokeObjectURL(source.url);
    expect(await titles(backend, 'park')).to.have.length(1);
    await backend.load(source, {});
    expect(await titles(backend, 'park')).to.have.length(2);
    await backend.load(undefined, { fields: ['director'] });
    expect(await titles(backend, 'park')).to.eql([]);
  });

  it('ends on the newest of several loads, whichever is quickest', async () => {
    const backend = createLocalBackend();
    const summaries = await Promise.all([backend.load(fileOf('title\nA\nB'), {}), backend.load({ data: FILMS }, {})]);
    expect(summaries.map(({ count }) => count)).to.eql([3, 3]);
    expect(await backend.records()).to.eql(FILMS);
  });

  it('returns to its earlier source while another is still being indexed', async () => {
    const first = { data: FILMS };
    const backend = await loaded(first);
    void backend.load({ data: ['other'] }, {});
    const { methods } = workers.at(-1)!;
    const sent = methods.length;
    while (methods.length === sent) await Promise.resolve();
    await backend.load(first, {});
    expect(await backend.records()).to.eql(FILMS);
  });

  it('checks the settings of each query', async () => {
    expect((await failure((await loaded()).search('park', { fuzziness: 7 }))).code).to.equal('bad-setting');
  });

  it('runs settings that hold functions in the page, for loads and for queries', async () => {
    const accessors = { decade: (film: { year: number }) => (film.year < 1950 ? 'forties' : 'later') };
    expect(await titles(await loaded({ data: FILMS }, { fields: ['decade'], accessors }), 'fourties')).to.eql([
      'Casablanca',
    ]);
    const sort = (a: { year: number }, b: { year: number }) => b.year - a.year;
    expect(await titles(await loaded(), 'park', { sort })).to.eql(['Gosford Park', 'Jurassic Park']);
  });

  it('reads a framework’s reactive list, which cannot be copied to a worker', async () => {
    expect(await titles(await loaded({ data: new Proxy(FILMS, {}) }), 'casablanca')).to.eql(['Casablanca']);
  });

  it('recovers when its records were changed behind its back and will not load in a new host', async () => {
    const data = [...FILMS];
    const backend = await loaded({ data }, { fields: ['title'] });
    data.fill({ name: 'Other' } as never);
    expect((await failure(backend.search('park', { sort: () => 0 }))).code).to.equal('unknown-field');
    await backend.load({ data: FILMS }, {});
    expect(await titles(backend, 'casablanca')).to.eql(['Casablanca']);
  });

  it('has nothing to search once it is disposed of', async () => {
    const backend = await loaded();
    backend.dispose();
    expect((await failure(backend.search('park'))).code).to.equal('no-data');
  });
});
