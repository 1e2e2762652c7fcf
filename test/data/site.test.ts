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

const inTongue = (lang: string) => page(`<h1>${lang}</h1>`).replace('lang="en"', `lang="${lang}"`);
const titlesIn = (pages: PageRecord[], language: string) =>
  (inLanguage(pages, language) as PageRecord[]).map(({ title }) => title);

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
    const { pages } = await (await serve(test, { '/en': inTongue('en-GB'), '/de': inTongue('de') })).read();
    const titles = (language: string) => titlesIn(pages, language);
    assert.deepEqual(['de-AT', 'en', 'all', 'ja'].map(titles), [['de'], ['en-GB'], ['en-GB', 'de'], ['en-GB', 'de']]);
  });

  it('in several variants of a language is searched in the visitor’s own', async (test) => {
    const tags = ['zh-CN', 'zh_TW', 'en-US', 'en-GB', 'pt', 'pt-BR', 'de-AT'];
    const site = await serve(test, Object.fromEntries(tags.map((tag) => [`/${tag}/a`, inTongue(tag)])));
    const { pages } = await site.read();
    const own = {
      'zh-TW': 'zh_TW',
      'zh-HK': 'zh_TW',
      'zh-Hans': 'zh-CN',
      zh: 'zh-CN',
      'en-GB': 'en-GB',
      en: 'en-US',
      'pt-BR': 'pt-BR',
      'pt-PT': 'pt',
      de: 'de-AT',
    };
    for (const [language, title] of Object.entries(own)) assert.deepEqual(titlesIn(pages, language), [title], language);
    assert.deepEqual([pages[1].lang, pages[6].lang], ['zh-tw', 'de']);
  });

  it('that names its one language in two ways is searched whole', async (test) => {
    const { pages } = await (await serve(test, { '/shop/': inTongue('en-GB'), '/blog/': inTongue('en') })).read();
    assert.deepEqual(titlesIn(pages, 'en-GB'), ['en-GB', 'en']);
    assert.deepEqual(titlesIn(pages, 'en'), ['en-GB', 'en']);
  });

  it('adds up its robots directives, and takes none that is for another crawler or has a value', async (test) => {
    const meta = (...contents: string[]) =>
      page('<h1>A</h1>', contents.map((content) => `<meta name="robots" content="${content}">`).join(''));
    const header = (value: string | string[]) => html(meta(), { 'x-robots-tag': value });
    const site = await serve(test, {
      '/second-tag': meta('max-snippet:20', 'noindex'),
      '/none': header('noarchive, none'),
      '/ours': header('Fuzzy-Mini-SDK: noindex'),
      '/second-header': header(['bingbot: noarchive', 'noindex']),
      '/preview': meta('max-image-preview:none', 'max-image-preview: none'),
      '/bing': header('bingbot: noindex, nofollow'),
      '/google': page('<h1>A</h1>', '<meta name="googlebot" content="noindex">'),
    });
    assert.deepEqual((await site.read()).paths, ['/preview', '/bing', '/google']);
  });

  it('keeps a page that refreshes after a long while, or whose name ends like a file’s', async (test) => {
    const site = await serve(test, {
      '/session': page('<h1>A</h1>', '<meta http-equiv="refresh" content="1800; url=/logout">'),
      '/scores': page('<h1>B</h1>', '<meta http-equiv="refresh" content="5">'),
      '/docs/node.js': html(page('<h1>Node</h1>')),
      '/app.js': 'let a',
    });
    const { paths, notes } = await site.read();
    assert.deepEqual(paths, ['/session', '/scores', '/docs/node.js']);
    assert.match(notes, /app.js: not a web page/);
  });

  it('is read at its preview address, though a sitemap of its own index names the live one', async (test) => {
    const live = await serve(test, {});
    const site = await serve(test, { '/a': page('<h1>A</h1>') });
    site.routes['/sitemap.xml'] = sitemap([`${site.url}/posts.xml`], 'sitemapindex');
    site.routes['/posts.xml'] = sitemap([`${live.url}/a`]);
    assert.deepEqual([(await site.read()).paths, live.requests], [['/a'], []]);
  });

  it('that asks for a pause gets it from every request', async (test) => {
    const askedAt: number[] = [];
    const answer: RequestListener = (request, response) => {
      if (askedAt.push(Date.now()) <= 4)
        response.writeHead(429, { 'retry-after': askedAt.length === 1 ? '1' : '0.3' }).end();
      else html(page(`<h1>${request.url}</h1>`))(request, response);
    };
    const site = await serve(test, Object.fromEntries([...'abcdef'].map((name) => [`/${name}`, answer])));
    assert.equal((await site.read()).paths.length, 6);
    assert.ok(askedAt[4] - askedAt[0] >= 990);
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

  it('is titled without the site’s name that ends every <title>', async (test) => {
    const named = (title: string) => page('Text', `<title>${title} | Acme</title>`);
    const { pages } = await (await serve(test, { '/a': named('Hire - by day'), '/b': named('Repairs') })).read();
    assert.deepEqual(
      pages.map(({ title }) => title),
      ['Hire - by day', 'Repairs'],
    );
  });

  const OPENINGS = {
    'in a section': '<p>Sale</p><section><h1>Parties</h1><p>Bouncy castle</p></section><main>Cake</main>',
    'in a header':
      '<header><nav>Home</nav><div><h1>Parties</h1></div>Bouncy castle</header><div><main>Cake</main></div>',
    bare: '<div><p>Sale</p><h1>Parties</h1><p>Bouncy castle</p><main>Cake</main><p>Legal</p></div>',
  };
  for (const [where, body] of Object.entries(OPENINGS)) {
    it(`has a heading that comes before <main>, ${where}, and what stands with it`, async (test) => {
      const { title, text } = await onePage(test, body);
      assert.deepEqual([title, text], ['Parties', ['Bouncy castle Cake']]);
    });
  }

  it('does not take the site’s banner for its own heading', async (test) => {
    const bannered = (title: string) =>
      page(`<header><h1>Acme</h1>Since 1990</header><main>On ${title}</main>`, `<title>${title}</title>`);
    const { pages } = await (await serve(test, { '/a': bannered('Hire'), '/b': bannered('Repairs') })).read();
    assert.deepEqual(
      pages.map(({ title, text }) => [title, ...text]),
      [
        ['Hire', 'On Hire'],
        ['Repairs', 'On Repairs'],
      ],
    );
  });

  it('has the hidden text that a visitor can open, and no other', async (test) => {
    const { text } = await onePage(
      test,
      `<main><button aria-controls="x b">A</button><p>or</p><div id="b" hidden>crockery</div>
      <h1><button aria-expanded="false">B</button></h1> <div hidden>linen</div>
      <a href="#c">C</a><i></i><div id="c" hidden>chairs</div><button commandfor="d">D</button><dialog id="d">sizes</dialog>
      <div id="e" hidden>draft</div><dialog>cookies</dialog></main>`,
    );
    assert.deepEqual(text, ['A or crockery linen C chairs D sizes']);
  });

  it('has its own description, picture and alt texts, but not those of every page', async (test) => {
    const head = (description: string, image: string) =>
      `<meta name="description" content="${description}"><meta property="og:image" content="${image}">`;
    const body = '<img alt="Acme logo"><p>Ride the coast today</p><img alt="IMG_0042">';
    const site = await serve(test, {
      '/a/': page(`${body}<img alt="A red tandem">`, head('Bikes by the hour', 'tandem.jpg')),
      '/b': page(body, head('Ride the coast…', 'javascript:void 0')),
      ...Object.fromEntries([...'cde'].map((name) => [`/${name}`, page(body, head('Acme sells bikes', '/logo.png'))])),
    });
    assert.deepEqual(
      (await site.read()).pages.slice(0, 3).map(({ text, image }) => [text, image]),
      [
        [['Bikes by the hour', 'Ride the coast today A red tandem'], `${site.url}/a/tandem.jpg`],
        [['Ride the coast today'], undefined],
        [['Ride the coast today'], undefined],
      ],
    );
  });

  it('has its canonical address from its <base>', async (test) => {
    const head = '<base href="/docs/"><link rel="canonical" href="guide/a.html">';
    assert.deepEqual((await (await serve(test, { '/docs/guide/a.html': page('A', head) })).read()).paths, [
      '/docs/guide/a.html',
    ]);
  });

  it('that lists a locked post is read without it', async (test) => {
    const locked =
      '<ul><li class="wp-block-post post-9"><h2>Protected: Minutes</h2><form class="post-password-form">Enter it</form></ul>';
    const { heading, text } = await onePage(test, `<main><h1>News</h1>Our latest${locked}</main>`);
    assert.deepEqual([heading, text], [[''], ['Our latest']]);
  });

  it('is not read in a script’s character set', async (test) => {
    assert.equal((await onePage(test, '<h1>Café</h1>', '<script charset="iso-8859-1"></script>')).title, 'Café');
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

  const itemFor = (query: string, heading: string[], text: string[], headingId = ['a', 'b']) =>
    withSections(createIndex([{ title: 'Visit', url: '/v', heading, text, headingId }]).search(query)).hits[0]
      .item as Record<string, unknown>;
  const filler = 'and so on '.repeat(40);

  it('is at the section that has the words together, however often another has them apart', () => {
    const apart = `Parking is free. ${filler} A permit is for fishing. ${filler}`.repeat(3);
    assert.equal(itemFor('parking permit', ['One', 'Two'], [apart, 'A parking permit costs 5.']).url, '/v#b');
  });

  it('counts the forms of a word as one word', () => {
    const texts = ['A permit, permits, permitted and permitting.', `A permit ${filler} for parking.`];
    assert.equal(itemFor('parking permit', ['One', 'Two'], texts).url, '/v#b');
  });

  const FRAGMENTS: [query: string, heading: string, text: string, fragment?: string][] = [
    [
      'parking permit',
      'One',
      `Parking is behind. ${filler} A parking permit costs 5.`,
      'text=A-,parking%20permit,-costs',
    ],
    ['depos', 'One', 'A non-refundable deposit, R&D says', 'text=non%2Drefundable-,deposit,-%2C'],
    ['deposit', 'Deposit', 'We hold the deposit.', 'text=Deposit,-We&text=Deposit,-%C2%B6&text=Deposit,-%23'],
    ['駐車', '案内', '入口は北、専用駐車場は南。', `text=${['専用-', '駐車', '-場は南'].map(encodeURIComponent)}`],
    ['visit', 'One', 'Visit us', undefined],
  ];
  for (const [query, heading, text, fragment] of FRAGMENTS) {
    it(`for "${query}" has the text fragment ${fragment}`, () =>
      assert.equal(itemFor(query, [heading], [text]).textFragment, fragment));
  }

  it('in a PDF names its page, and opens there', () => {
    assert.deepEqual(itemFor('soup', ['', ''], ['Wine', 'Soup'], ['page=1', 'page=3']), {
      title: 'Visit',
      url: '/v#page=3',
      heading: 'p. 3',
      text: 'Soup',
    });
  });

  it('has only its section’s heading and text, with the matches in them', () => {
    const [{ item, matches }] = hitsFor('deposit midnight');
    const textFragment = 'text=the-,deposit,-after&text=after-,midnight,-.';
    assert.deepEqual(item, {
      title: 'Bike hire',
      url: '/hire#late',
      heading: 'Late returns',
      text: hire.text[3],
      textFragment,
    });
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
