import assert from 'node:assert/strict';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it, type TestContext } from 'node:test';
import { page, sitemap } from '../data/pages.js';
import { serveSite } from '../e2e/support/site.js';
import { runCli } from './support.js';

const FILES = {
  '/hire/index.html': page('<main><h1>Bike hire</h1><h2 id="deposit">Deposit</h2><p>We hold a card.</p></main>'),
  '/index.html': page('<h1>Home</h1><a href="hire/index.html#deposit">Hire</a><a href="/staff.html">Staff</a>'),
  '/staff.html': page('<h1>Rota</h1>'),
  '/robots.txt': 'User-agent: *\nDisallow: /staff',
};

async function builtSite(test: TestContext) {
  const folder = await mkdtemp(join(tmpdir(), 'fuzzy-crawl-'));
  test.after(() => rm(folder, { recursive: true }));
  for (const [path, text] of Object.entries(FILES)) {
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

describe('crawl', () => {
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

  it('names a folder that is missing, and leaves the last file as it was', async (test) => {
    const { folder, out } = await builtSite(test);
    await writeFile(out, 'before');
    const { code, err } = await runCli(['crawl', join(folder, 'none'), '--out', out]);
    assert.deepEqual([code, await readFile(out, 'utf8')], [1, 'before']);
    assert.match(err, /no such folder/);
  });
});
