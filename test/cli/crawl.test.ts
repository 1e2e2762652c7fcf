import assert from 'node:assert/strict';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import type { RequestListener } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it, type TestContext } from 'node:test';
import { page, pdf, sitemap } from '../data/pages.js';
import { serveSite, type Routes } from '../e2e/support/site.js';
import { runCli } from './support.js';

const FILES = {
  '/hire/index.html': page('<main><h1>Bike hire</h1><h2 id="deposit">Deposit</h2><p>We hold a card.</p></main>'),
  '/index.html': page('<h1>Home</h1><a href="hire/index.html#deposit">Hire</a><a href="/staff.html">Staff</a>'),
  '/staff.html': page('<h1>Rota</h1>'),
  '/robots.txt': 'User-agent: *\nDisallow: /staff',
};

async function builtSite(test: TestContext, files: Record<string, string> = FILES) {
  const folder = await mkdtemp(join(tmpdir(), 'fuzzy-crawl-'));
  test.after(() => rm(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
  const out = join(folder, 'pages.json');
  async function crawl(...args: string[]) {
    const run = await runCli(['crawl', ...args, '--out', out]);
    assert.equal(run.code, 0, run.err);
    const { version, pages } = JSON.parse(await readFile(out, 'utf8'));
    return { ...run, version, pages, urls: pages.map(({ url }) => url) };
  }
  return { folder, out, crawl };
}

async function serve(test: TestContext, routes: Routes = {}) {
  const site = await serveSite(routes);
  test.after(site.close);
  return site;
}

const answer =
  (status: number, headers = {}, body = ''): RequestListener =>
  (_, response) =>
    response.writeHead(status, headers).end(body);
const linking = (title: string, links: string[] = [], head = '') =>
  page(`<h1>${title}</h1>${links.map((link) => `<a href="${link}">More</a>`).join('')}`, head);

describe('crawl', () => {
  it('keeps the order, the reasons and a wrong selector’s message in a folder large enough for threads', async (test) => {
    const paths = Array.from({ length: 400 }, (_, at) => `/${String(at).padStart(3, '0')}.html`);
    const files = Object.fromEntries(paths.map((path) => [path, page(`<h1>Page ${path}</h1><p>Text of ${path}</p>`)]));
    const unreadable = { '/007.html': '<div>'.repeat(600), '/robots.txt': 'User-agent: *\nDisallow: /123' };
    const { folder, out, crawl } = await builtSite(test, { ...files, ...unreadable });
    const { pages, err } = await crawl(folder);
    assert.deepEqual(
      pages.map(({ url, title }) => [url, title]),
      paths.filter((path) => !/007|123/.test(path)).map((path) => [path, `Page ${path}`]),
    );
    assert.match(err, /007\.html: Its tags are nested/);
    assert.match(err, /123\.html: forbidden by robots/);
    const refused = await runCli(['crawl', folder, '--out', out, '--keep', 'p:hover']);
    assert.notEqual(refused.code, 0);
    assert.match(refused.err, /p:hover/);
    assert.doesNotMatch(refused.err, /\n +at /);
  });

  it('gives the same pages from a folder and from a sitemap, obeys robots.txt, and can be searched', async (test) => {
    const { folder, out, crawl } = await builtSite(test);
    const site = await serveSite({}, { folder });
    test.after(site.close);
    site.routes['/sitemap.xml'] = sitemap(
      Object.keys(FILES)
        .slice(0, 3)
        .map((path) => site.url + path),
    );

    const [fromFolder, fromUrl] = [await crawl(folder), await crawl(`${site.url}/sitemap.xml`)];
    assert.deepEqual([fromFolder.version, fromFolder.urls], [1, ['/hire/', '/']]);
    assert.deepEqual(fromUrl.pages, fromFolder.pages);
    assert.match(fromUrl.err, /3 of 3[^]*\/staff.html: forbidden by robots.txt/);
    assert.ok(!site.requests.includes('/staff.html'));
    assert.match((await runCli(['search', out, 'crad'])).out, /1\. Bike hire[^]*\/hire\/#deposit/);
  });

  it('follows links where there is no sitemap', async (test) => {
    const { folder, crawl } = await builtSite(test);
    const site = await serveSite({ '/': FILES['/index.html'] }, { folder });
    test.after(site.close);
    const { urls } = await crawl(site.url, '--base', '/docs/', '--ignore-robots');
    assert.deepEqual(urls, ['/docs/', '/docs/hire/', '/docs/staff.html']);
  });

  it('follows a refresh, a <base> and the links of a noindex page, but not those of a nofollow one', async (test) => {
    const { crawl } = await builtSite(test, {});
    const site = await serve(test, {
      '/': page('', '<meta http-equiv="refresh" content="0;URL=\'/en/list\'">'),
      '/en/list': linking('List', ['a'], '<base href="/docs/"><meta name="robots" content="noindex, follow">'),
      '/docs/a': linking('A', ['b'], '<meta name="robots" content="nofollow">'),
      '/docs/b': linking('B'),
    });
    assert.deepEqual((await crawl(site.url)).urls, ['/docs/a']);
  });

  it('follows robots.txt to another host for its rules and its sitemaps, past a stale one', async (test) => {
    const { crawl } = await builtSite(test, {});
    const site = await serve(test, { '/': linking('Home'), '/a': linking('A'), '/staff': linking('Rota') });
    const cdn = await serve(test, { '/part.xml': sitemap([`${site.url}/a`, `${site.url}/staff`]) });
    cdn.routes['/all.xml'] = sitemap([`${cdn.url}/part.xml`], 'sitemapindex');
    cdn.routes['/rules.txt'] =
      `User-agent: *\nDisallow: /staff\nSitemap: ${site.url}/old.xml\nSitemap: ${cdn.url}/all.xml`;
    site.routes['/robots.txt'] = answer(301, { location: `${cdn.url}/rules.txt` });
    const { urls, err } = await crawl(site.url);
    assert.deepEqual(urls, ['/a']);
    assert.match(err, /old.xml: error 404/);
  });

  it('takes a feed’s pages, and follows links for the older ones', async (test) => {
    const { crawl } = await builtSite(test, {});
    const site = await serve(test, { '/': linking('Home', ['/old']), '/old': linking('Old'), '/new': linking('New') });
    site.routes['/robots.txt'] = `Sitemap: ${site.url}/feed.xml`;
    site.routes['/feed.xml'] = `<rss><channel><item><link>${site.url}/new</link></item></channel></rss>`;
    assert.deepEqual((await crawl(site.url)).urls, ['/', '/new', '/old']);
  });

  it('keeps to the folder that it is given, but takes a single page for its whole site', async (test) => {
    const { crawl } = await builtSite(test, {});
    const site = await serve(test, {
      ...Object.fromEntries(['/about/', '/docs/', '/docs/a', '/help/a'].map((path) => [path, linking(path)])),
      '/help/': linking('Help', ['a', '/about/']),
    });
    const listed = ['/about/', '/docs/', '/docs/a'];
    site.routes['/sitemap.xml'] = sitemap(listed.map((path) => site.url + path));
    assert.deepEqual((await crawl(`${site.url}/docs/`)).urls, ['/docs/', '/docs/a']);
    assert.deepEqual((await crawl(`${site.url}/help/`)).urls, ['/help/', '/help/a']);
    assert.deepEqual((await crawl(`${site.url}/about/`)).urls, listed);
  });

  it('stops asking a site that wants a long pause, keeps the earlier text, and fails', async (test) => {
    const { crawl, out } = await builtSite(test, {});
    const paths = Array.from({ length: 30 }, (_, at) => `/${at}`);
    const site = await serve(test, Object.fromEntries(paths.map((path) => [path, linking(path)])));
    site.routes['/sitemap.xml'] = sitemap(paths.map((path) => site.url + path));
    await crawl(`${site.url}/sitemap.xml`);
    site.routes['/0'] = linking('Changed');
    for (const path of paths.slice(3)) site.routes[path] = answer(429, { 'retry-after': '3600' });
    site.requests.length = 0;

    const { code, err } = await runCli(['crawl', `${site.url}/sitemap.xml`, '--out', out]);
    const titles = JSON.parse(await readFile(out, 'utf8')).pages.map(({ title }) => title);
    assert.deepEqual([code, titles], [1, ['Changed', ...paths.slice(1)]]);
    assert.match(err, /a pause of 60 minutes[^]*busy or silent for 27/);
    assert.ok(site.requests.length < 12);
  });

  it('reads the PDFs that searched pages link to, from a folder and online, and links to the page', async (test) => {
    const links =
      '<a href="files/menu.pdf#page=2">Winter menu</a><a href="/files/price_list.pdf">Download (PDF, 2 MB)</a>';
    const { folder, out, crawl } = await builtSite(test, {
      '/index.html': linking('Home', ['thanks.html', 'files/map.pdf', 'files/cut.pdf', 'files/scan.pdf']).replace(
        '</body>',
        links,
      ),
      '/thanks.html': linking('Thanks', ['files/gift.pdf'], '<meta name="robots" content="noindex">'),
      '/files/menu.pdf': pdf(['Wine', '', 'Lentil soup'], 'Microsoft Word - menu.docx'),
      '/files/price_list.pdf': pdf(['Ten']),
      '/files/map.pdf': pdf(['North'], 'Harbour map'),
      '/files/cut.pdf': '%PDF-1.4',
      '/files/scan.pdf': pdf(['']),
      '/files/gift.pdf': pdf(['For subscribers']),
      '/files/unlinked.pdf': pdf(['Wages']),
    });
    const site = await serveSite({}, { folder });
    test.after(site.close);
    site.routes['/sitemap.xml'] = sitemap([`${site.url}/index.html`, `${site.url}/thanks.html`]);
    assert.deepEqual((await crawl(folder, '--skip-pdfs')).urls, ['/']);
    for (const source of [folder, `${site.url}/sitemap.xml`]) {
      const { pages, err } = await crawl(source);
      assert.deepEqual(pages.map(({ title }) => title).sort(), ['Harbour map', 'Home', 'Winter menu', 'price list']);
      assert.match(err, /cut.pdf: a damaged PDF[^]*scan.pdf: a PDF of pictures/);
    }
    assert.match((await runCli(['search', out, 'lentl'])).out, /1\. Winter menu[^]*\/files\/menu.pdf#page=3/);
  });

  it('names a folder that is missing, and leaves the last file as it was', async (test) => {
    const { folder, out } = await builtSite(test);
    await writeFile(out, 'before');
    const { code, err } = await runCli(['crawl', join(folder, 'none'), '--out', out]);
    assert.deepEqual([code, await readFile(out, 'utf8')], [1, 'before']);
    assert.match(err, /no such folder/);
  });
});
