// The pages are model-written.
import assert from 'node:assert/strict';
import type { RequestListener } from 'node:http';
import { describe, it, type TestContext } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readSource } from '../../src/data/read-source.js';
import { readSite } from '../../src/data/site/read-site.js';
import { inLanguage, withSections } from '../../src/data/site/sections.js';
import type { Memory, PageRecord, SiteOptions } from '../../src/data/site/types.js';
import { createIndex } from '../../src/engine/index.js';
import { serveSite, type Routes } from '../e2e/support/site.js';
import { failing } from './fake-services.js';
import { page, sitemap } from './pages.js';

const redirect =
  (location: string): RequestListener =>
  (_, response) =>
    response.writeHead(301, { location }).end();
const html =
  (text: string | Buffer, headers = {}): RequestListener =>
  (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(text);

/** Serves the pages, and a sitemap of them and of `more`. */
async function serve(test: TestContext, pages: Routes, more: string[] = []) {
  const site = await serveSite({ ...pages });
  test.after(site.close);
  site.routes['/sitemap.xml'] = sitemap([...Object.keys(pages).map((path) => site.url + path), ...more]);
  async function read(options?: SiteOptions, path = '/sitemap.xml') {
    const { records, warnings } = await readSite(site.url + path, options);
    const all = records as PageRecord[];
    return { pages: all, notes: warnings.join('\n'), paths: all.map(({ url }) => url.replace(site.url, '')) };
  }
  return { ...site, read };
}

const onePage = async (test: TestContext, body: string, head?: string) =>
  (await (await serve(test, { '/a/': page(body, head) })).read()).pages[0];

describe('a site', () => {
  it('has one record for each canonical address', async (test) => {
    const site = await serve(test, {
      '/a/index.html': page('<h1>A</h1>'),
      '/a/': page('<h1>A</h1>'),
      '/print/b': page('<h1>B to print</h1>', '<link rel="canonical" href="https://example.com/b/">'),
      '/b/': page('<h1>B</h1>'),
      '/old': redirect('/b/'),
    });
    const { paths, notes } = await site.read();
    assert.deepEqual(paths, ['/a/', '/b/']);
    assert.match(notes, /\/print\/b: another page has the same canonical/);
  });

  it('keeps its pages though all name the home page as canonical', async (test) => {
    const head = '<link rel="canonical" href="/">';
    const site = await serve(test, { '/': page('<h1>Home</h1>', head), '/a': page('<h1>A</h1>', head) });
    assert.deepEqual((await site.read()).paths, ['/', '/a']);
  });

  it('loses its redirect stubs and noindex pages', async (test) => {
    const site = await serve(test, {
      '/a': page('<h1>A</h1>', '<noscript><meta http-equiv="refresh" content="0; url=/no-script"></noscript>'),
      '/stub': page('Redirecting', '<meta http-equiv="Refresh" content="0; url=/a">'),
      '/thanks': page('<h1>Thanks</h1>', '<meta name="robots" content="follow, NOINDEX">'),
      '/locked': page('<h1>Locked</h1><form class="post-password-form"></form>'),
      '/private': html(page('<h1>Private</h1>'), { 'x-robots-tag': 'noindex' }),
    });
    const { paths, notes } = await site.read();
    assert.deepEqual(paths, ['/a']);
    assert.match(notes, /\/stub: only a redirect[^]*\/thanks, \/private: marked noindex/);
  });

  it('is read past a page with no <main>, a missing one and a silent one, which are named', async (test) => {
    const site = await serve(test, {
      '/plain': page('<h1>Plain</h1><p>Text</p>'),
      '/gone': (_, response) => response.writeHead(404).end(),
      '/silent': () => {},
      '/busy': failing({ 1: 503, 2: 429 }, html(page('<h1>Busy</h1>'))),
      '/menu.pdf': 'PDF',
    });
    const { paths, notes } = await site.read({ timeout: 1500 });
    assert.deepEqual(paths, ['/plain', '/busy']);
    assert.match(notes, /\/gone: error 404[^]*\/silent: no answer within 1.5 seconds[^]*\/menu.pdf: not a web page/);
  });

  it('loses its menus and footers, however they are marked up, but not a menu of dishes', async (test) => {
    const framed = (body: string) =>
      page(
        `<header>Acme</header><nav>Home</nav><div><a href="/">Shop</a> | <a href="/">Blog</a></div>${body}<p>Open daily</p>` +
          '<aside>Popular</aside><div class="site-footer"><h2>Visit</h2>Mill Lane</div><footer>Legal</footer>',
      );
    const site = await serve(test, { '/a': framed('<h1>A</h1><div id="menu">Soup</div>'), '/b': framed('<h1>B</h1>') });
    assert.deepEqual(
      (await site.read()).pages.map(({ heading, text }) => [heading, text]),
      [
        [[''], ['Soup Open daily']],
        [[''], ['Open daily']],
      ],
    );
  });

  it('is read where its maker says, by selector or by attribute', async (test) => {
    const site = await serve(test, {
      '/a': page('<main>Out<div id="in">Kept <p class="ad">Advert</p><i data-fuzzy-ignore>Note</i></div></main>'),
      '/b': page('<main>Out<div data-fuzzy-body>Marked</div></main>'),
    });
    const { pages } = await site.read({}, '/sitemap.xml#keep=#in&ignore=main .ad, p > i, [class^=x]');
    assert.deepEqual(
      pages.map(({ text }) => text),
      [['Kept'], ['Marked']],
    );
    await assert.rejects(site.read({ keep: 'main[' }), { code: 'bad-selector' });
  });

  it('that JavaScript draws is told why nothing is found', async (test) => {
    const site = await serve(test, { '/': page('<div id="app">Loading…</div><script src="/app.js"></script>') });
    await assert.rejects(site.read(), { code: 'no-pages', message: /until JavaScript draws/ });
  });

  it('is searched in the visitor’s language, or in all', async (test) => {
    const inTongue = (lang: string) => page(`<h1>${lang}</h1>`).replace('lang="en"', `lang="${lang}"`);
    const { pages } = await (await serve(test, { '/en': inTongue('en-GB'), '/de': inTongue('de') })).read();
    const titles = (language: string) => (inLanguage(pages, language) as PageRecord[]).map(({ title }) => title);
    assert.deepEqual(['de-AT', 'en', 'all', 'ja'].map(titles), [['de'], ['en-GB'], ['en-GB', 'de'], ['en-GB', 'de']]);
  });

  it('is never left, by a listed address or by a redirect', async (test) => {
    const other = await serve(test, { '/x': page('<h1>X</h1>') });
    const site = await serve(test, { '/a': page('<h1>A</h1>'), '/out': redirect(`${other.url}/x`) }, [
      `${other.url}/x`,
    ]);
    const { paths, notes } = await site.read();
    assert.deepEqual([paths, other.requests], [['/a'], []]);
    assert.match(notes, /on another site/);
  });

  it('is read at its preview address, though its sitemap names the live one', async (test) => {
    const live = await serve(test, {});
    const site = await serve(test, { '/a': page('<h1>A</h1>') });
    site.routes['/sitemap.xml'] = sitemap([`${live.url}/a`]);
    assert.deepEqual([(await site.read()).paths, live.requests], [['/a'], []]);
  });

  it('is found from its address, through an index of gzipped sitemaps, without its archives', async (test) => {
    const site = await serve(test, { '/': page('<h1>Home</h1>'), '/a': page('<h1>A</h1>') });
    site.routes['/posts.xml.gz'] = gzipSync(site.routes['/sitemap.xml'] as string);
    delete site.routes['/sitemap.xml'];
    const listed = ['/posts.xml.gz', '/wp-sitemap.xml', '/wp-sitemap-users-1.xml'];
    site.routes['/wp-sitemap.xml'] = sitemap(
      listed.map((path) => site.url + path),
      'sitemapindex',
    );
    const { paths, notes } = await site.read({}, '/');
    assert.deepEqual(paths, ['/', '/a']);
    assert.match(notes, /users-1.xml: tag, category and author archives/);
  });

  it('is known by its sitemap’s content, whatever the name', async (test) => {
    const site = await serve(test, { '/a': page('<h1>A</h1>') });
    site.routes['/pages'] = site.routes['/sitemap.xml'];
    assert.equal((await readSource(`${site.url}/pages`)).records.length, 1);
  });

  it('is told that its sitemap is empty', async (test) => {
    const site = await serve(test, {});
    await assert.rejects(site.read(), { code: 'no-pages' });
    site.routes['/sitemap.xml'] = '';
    await assert.rejects(site.read(), /sitemap.xml is empty/);
  });

  it('says to crawl past its limit', async (test) => {
    const site = await serve(test, { '/a': page('<h1>A</h1>'), '/b': page('<h1>B</h1>') });
    const { paths, notes } = await site.read({ maxPages: 1 });
    assert.deepEqual(paths, ['/a']);
    assert.match(notes, /more than 1 pages.*"crawl"/);
  });

  it('is read again only where it changed or grew old, and forgets what it no longer lists', async (test) => {
    const site = await serve(
      test,
      Object.fromEntries([...'abcd'].map((name) => [`/${name}`, page(`<h1>${name}</h1>`)])),
    );
    const memory: Memory = new Map();
    await site.read({ memory });
    memory.get(`${site.url}/c`)!.readAt -= 25 * 3_600_000;
    site.routes['/sitemap.xml'] = sitemap([...'abc'].map((name) => `${site.url}/${name}`)).replace(
      '/b</loc>',
      '$&<lastmod>2026-01-02</lastmod>',
    );
    site.requests.length = 0;
    assert.deepEqual((await site.read({ memory })).paths, ['/a', '/b', '/c']);
    assert.deepEqual([site.requests.sort(), memory.size], [['/b', '/c', '/sitemap.xml'], 3]);
  });

  it('that stops answering is not asked for every page', async (test) => {
    const down: RequestListener = (request) => request.socket.destroy();
    const site = await serve(test, Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`/${at}`, down])));
    await assert.rejects(site.read(), { code: 'unreachable', message: /stopped answering/ });
    assert.ok(site.requests.length < 50);
  });
});

describe('a page', () => {
  it('has a space between blocks, and none inside a word', async (test) => {
    const { text } = await onePage(
      test,
      '<main><ul><li>One<li>t<b>w</b>o<br>three</ul><table><tr><td>4<td>5</table>six&nbsp;&amp;<script>x</script></main>',
    );
    assert.deepEqual(text, ['One two three 4 5 six &']);
  });

  it('is titled by its heading, then its <title>, then its path', async (test) => {
    const site = await serve(test, {
      '/a': page('<h1>Heading<a class="headerlink">¶</a></h1>', '<title>Title</title>'),
      '/b': page('<svg><title>Icon</title></svg>Text', '<title>Title</title>'),
      '/caf%C3%A9': page('Text'),
    });
    assert.deepEqual(
      (await site.read()).pages.map(({ title }) => title),
      ['Heading', 'Title', '/café'],
    );
  });

  it('is not titled by a site’s name that heads every page', async (test) => {
    const named = (title: string) => page('<h1>Acme</h1>Text', `<title>${title}</title>`);
    const site = await serve(test, { '/a': named('Hire'), '/b': named('Repairs') });
    assert.deepEqual(
      (await site.read()).pages.map(({ title }) => title),
      ['Hire', 'Repairs'],
    );
  });

  it('has each section’s id from its heading, its wrapper or an anchor', async (test) => {
    const { headingId } = await onePage(
      test,
      '<main id="main"><h2 id="own">A</h2><section id="wrap"><p>Eyebrow</p><div><h2>B</h2></div><h3>B2</h3></section>' +
        '<div id="box"><h2>C</h2></div><a name="mark"></a><h2>D</h2><h2><span id="inner">E</span></h2><h2>F</h2></main>',
    );
    assert.deepEqual(headingId, ['own', 'wrap', 'wrap', 'box', 'mark', 'inner', '']);
  });

  it('that lists posts does not repeat them', async (test) => {
    const teaser = '<article class="post hentry"><h2><a href="/post">Post</a></h2>Its start</article>';
    assert.deepEqual((await onePage(test, `<main>Our news${teaser}${teaser}</main>`)).text, ['Our news']);
  });

  it('is read in the character set that it names', async (test) => {
    const site = await serve(test, {
      '/a': html(Buffer.from('<meta charset="shift_jis"><h1>\x93\x8c\x8b\x9e</h1>', 'latin1')),
    });
    assert.equal((await site.read()).pages[0].title, '東京');
  });
});

describe('a hit', () => {
  const hire = {
    title: 'Bike hire',
    url: '/hire',
    heading: ['', 'Prices', 'Deposit', 'Late returns'],
    text: [
      'Ride the coast.',
      'A day costs 20, plus a deposit.',
      'We hold a card.',
      'We keep the deposit after midnight.',
    ],
    headingId: ['', 'prices', 'deposit', 'late'],
  };
  const hitsFor = (query: string) => withSections(createIndex([hire]).search(query)).hits;
  const links = {
    deposit: '/hire#deposit',
    depsoit: '/hire#deposit',
    'deposit midnight': '/hire#late',
    'hire costs': '/hire#prices',
    'bike hire': '/hire',
    coast: '/hire',
  };
  for (const [query, url] of Object.entries(links)) {
    it(`for "${query}" is the page once, at ${url}`, () =>
      assert.deepEqual(
        hitsFor(query).map(({ item }) => (item as PageRecord).url),
        [url],
      ));
  }

  it('has only its section’s heading and text, with the matches in them', () => {
    const [{ item, matches }] = hitsFor('deposit midnight');
    assert.deepEqual(item, { title: 'Bike hire', url: '/hire#late', heading: 'Late returns', text: hire.text[3] });
    assert.deepEqual(matches, [
      {
        field: 'text',
        text: hire.text[3],
        ranges: [
          [12, 19],
          [26, 34],
        ],
      },
    ]);
  });
});
