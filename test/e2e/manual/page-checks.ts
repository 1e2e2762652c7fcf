// The manual's HTML, CSS and browser scripts, against dist/.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'esbuild';
import { fakeEmbed, FURNITURE } from '../../semantic/fake-embed.js';
import {
  click,
  expectValue,
  find,
  typeAndFind,
  typeQuery,
  usedWorker,
  waitForText,
  WORKER_SPY,
} from '../support/search.js';
import { folder, open, PRODUCTS, RESULTS, SCRIPT, site, withServers, type Check } from './reader.js';

const FIRST_TITLE = `document.querySelector('fuzzy-results').shadowRoot.querySelector('[part=title]')?.textContent`;
const styleOf = (element: string, property: string) => `getComputedStyle(${element}).getPropertyValue('${property}')`;

/** Transformers.js as we call it. `npm run test:minilm` runs the same set-up with the real one. */
const RUNTIME = `
  export const env = { backends: { onnx: { wasm: {} } } };
  export async function pipeline() {
    if (!env.remoteHost.endsWith('/minilm')) throw new Error('another model');
    return async (texts) => ({ tolist: () => (${fakeEmbed})(texts) });
  }`;

Object.assign(site.routes, {
  '/furniture.json': JSON.stringify(FURNITURE),
  '/runtime/transformers.min.js': RUNTIME,
});

export const PAGE_CHECKS: Check[] = [
  {
    page: 'README.md',
    holding: ['<fuzzy-search'],
    shows: 'the shop lists, filters, sorts and searches a spreadsheet',
    async run(t, html) {
      const page = await open(t, html);
      await waitForText(page, 'fuzzy-results', 'Everyday mug');
      await click(page, 'fuzzy-filter >>> [value=Tableware]');
      await (await find(page, 'fuzzy-sort >>> select')).select('-Price');
      await expectValue(page, FIRST_TITLE, 'Serving platter');
      await typeQuery(page, 'ramne');
      await expectValue(page, FIRST_TITLE, 'Ramen bowl');
    },
  },
  {
    page: 'docs/recipes.md',
    holding: ['<script', 'products.csv" url-param'],
    shows: 'the shop keeps a filter in the address',
    async run(t, script, html) {
      const page = await open(t, script + html);
      await find(page, 'fuzzy-results >>> [part~=detail]', 'Moss');
      await find(page, 'fuzzy-sort >>> option[value=Added]');
      await click(page, 'fuzzy-filter >>> [value=Kitchen]');
      await expectValue(page, 'location.search', '?q.is.Category=Kitchen');
    },
  },
  {
    page: 'docs/recipes.md',
    holding: ['trades.csv'],
    shows: 'the directory is a table with linked phone numbers',
    async run(t, html) {
      const page = await open(t, SCRIPT + html);
      await find(page, 'fuzzy-filter >>> [value=Roofer]');
      await find(page, 'fuzzy-results >>> td a[href="tel:01632960100"]');
    },
  },
  {
    page: 'docs/recipes.md',
    holding: ['questions.csv" placeholder'],
    shows: 'the FAQ opens its best answer',
    async run(t, html) {
      const page = await open(t, SCRIPT + html);
      await typeQuery(page, 'dishwaser');
      await find(page, 'fuzzy-results >>> details[open] li', 'anything with a gold rim');
    },
  },
  {
    page: 'docs/recipes.md',
    holding: ['collection-points.csv'],
    shows: 'the picker shows a title and sends a code',
    async run(t, html) {
      const page = await open(t, SCRIPT + html);
      await expectValue(page, `document.querySelector('fuzzy-search').value`, 'Fernhill Pottery Studio');
      await Promise.all([page.waitForNavigation(), page.click('form > button')]);
      assert.equal(new URL(page.url()).search, '?point=CP-112');
    },
  },
  {
    page: 'docs/recipes.md',
    holding: ['sitemap.xml'],
    shows: 'the site search opens from its button and links to a section',
    async run(t, html) {
      const page = await open(t, SCRIPT + html);
      await click(page, 'fuzzy-dialog >>> [part=button]');
      await typeQuery(page, 'refnuded');
      await find(page, 'fuzzy-results >>> a[href*="/hire#deposit"]');
    },
  },
  {
    page: 'docs/recipes.md',
    holding: ['see-all="/search"', 'questions.csv" layout="faq"'],
    shows: 'the header leads to its results page',
    async run(t, header, results) {
      site.routes['/search'] = `<!doctype html>${withServers(SCRIPT)}${header}<main>${results}</main>`;
      const page = await open(t, SCRIPT + header);
      await typeAndFind(page, 'refnud', 'When will I get my refund?');
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      await waitForText(page, 'main fuzzy-results', 'Within five working days');
    },
  },
  {
    page: 'docs/data.md',
    holding: ['text/csv'],
    shows: 'CSV inside the tag is searched',
    run: async (t, html) => typeAndFind(await open(t, SCRIPT + html), 'koln', 'Corner Bakery'),
  },
  {
    page: 'docs/data.md',
    holding: ['from="#team"'],
    shows: 'a list on the page is filtered in place',
    async run(t, html) {
      const page = await open(t, SCRIPT + html);
      await typeQuery(page, 'lindqvst');
      const shown = `[...document.querySelectorAll('li')].filter((li) => li.checkVisibility()).map((li) => li.innerText)`;
      await expectValue(page, shown, ['Ben Lindqvist']);
    },
  },
  {
    page: 'docs/elements.md',
    holding: ['<template>'],
    shows: 'a template draws the rows',
    async run(t, html) {
      const page = await open(t, SCRIPT + PRODUCTS + html);
      await typeQuery(page, 'ramen');
      await find(page, 'fuzzy-results strong mark', 'Ramen');
      await find(page, 'fuzzy-results .price', '£32.00');
      await find(page, 'fuzzy-results img[src*="bowl-ink"]');
    },
  },
  {
    page: 'docs/elements.md',
    holding: ['renderHit', 'messages='],
    shows: 'renderHit draws the rows, and messages replace the wording',
    async run(t, script, results) {
      const page = await open(t, `${SCRIPT}${PRODUCTS}${results}<script>${script}</script>`);
      await typeAndFind(page, 'ramen', 'Ramen bowl: £32.00');
      await typeAndFind(page, 'zzz', 'We have no zzz.');
      await waitForText(page, 'fuzzy-results', 'Ask us at the counter.');
    },
  },
  {
    page: 'docs/elements.md',
    holding: ['id="box"'],
    shows: 'the page’s own input drives a dropdown',
    async run(t, html) {
      const page = await open(t, SCRIPT + html);
      await page.type('#box', 'ramne');
      await find(page, 'fuzzy-results >>> :popover-open', 'Ramen bowl');
    },
  },
  {
    page: 'docs/elements.md',
    holding: ['FuzzySDK.init'],
    shows: 'FuzzySDK draws a search with its panel, and answers a query',
    async run(t, script) {
      const module = `<script type="module">${script}; window.best = hits[0].item.Name;</script>`;
      const page = await open(t, `${SCRIPT}<div id="search-box"></div>${module}`);
      await expectValue(page, 'window.best', 'Ramen bowl');
      await find(page, '#search-box fuzzy-search >>> [placeholder="Search products…"]');
      await waitForText(page, '#search-box', 'Try a search');
    },
  },
  {
    page: 'docs/settings.md',
    holding: ['<fuzzy-search'],
    shows: 'attributes are settings',
    async run(t, html) {
      const page = await open(t, SCRIPT + html);
      assert.equal(await page.evaluate(`FuzzySDK.query('', { showAll: true }).then((hits) => hits.length)`), 20);
      assert.deepEqual(await page.evaluate(`FuzzySDK.query('noodles')`), [], 'descriptions are not searched');
    },
  },
  {
    page: 'docs/styling.md',
    holding: ['--fuzzy-accent'],
    shows: 'the rules keep the box’s room, and then restyle it',
    async run(t, css) {
      const page = await open(t, `<style>${css}</style>${PRODUCTS}`);
      const box = `document.querySelector('fuzzy-search')`;
      const room = await page.evaluate(`${box}.offsetHeight`);
      await page.addScriptTag({ url: '/fuzzy-sdk.min.js' });
      await find(page, 'fuzzy-search >>> input');
      const field = `${box}.shadowRoot.querySelector('[part=field]')`;
      await expectValue(page, styleOf(field, 'border-top-left-radius'), '32px');
      await expectValue(page, styleOf(field, '--fuzzy-accent'), '#0b7a55');
      await expectValue(page, `${box}.offsetHeight`, room);
    },
  },
  {
    page: 'docs/tuning.md',
    holding: ['<fuzzy-tuning-panel'],
    shows: 'the panel joins the page’s search',
    async run(t, html) {
      await waitForText(await open(t, SCRIPT + PRODUCTS + RESULTS + html), 'fuzzy-tuning-panel', 'Description');
    },
  },
  {
    page: 'docs/hosting.md',
    holding: ['import {'],
    shows: 'the imports bundle into a working search',
    async run(t, contents) {
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: folder },
        bundle: true,
        splitting: true,
        format: 'esm',
        outdir: '/app',
        write: false,
      });
      for (const file of outputFiles) site.routes[`/app/${basename(file.path)}`] = file.text;
      const page = await open(t, `<script type="module" src="/app/stdin.js"></script>${PRODUCTS}${RESULTS}`);
      await typeAndFind(page, 'ramne', 'Ramen bowl');
    },
  },
  {
    page: 'docs/hosting.md',
    holding: ['data-worker'],
    shows: 'a hosted worker runs where blob: is forbidden',
    async run(t, html) {
      const policy = `<meta http-equiv="Content-Security-Policy" content="worker-src 'self'">`;
      const page = await open(t, `${policy}<script>${WORKER_SPY}</script>${html}${PRODUCTS}${RESULTS}`);
      await typeAndFind(page, 'ramne', 'Ramen bowl');
      assert.ok(await usedWorker(page));
    },
  },
  {
    page: 'docs/semantic.md',
    holding: ['importmap'],
    shows: 'the import map and the model’s folder reach the runtime (a stand-in)',
    run: async (t, html) => typeAndFind(await open(t, html + SCRIPT + RESULTS), 'divan', 'Velvet sofa'),
  },
  {
    page: 'docs/semantic.md',
    holding: ['.embed ='],
    shows: 'a service’s embeddings find a record by meaning',
    async run(t, script) {
      site.routes['/my-embeddings'] = async (request, response) =>
        response.end(JSON.stringify(fakeEmbed(JSON.parse(await text(request)))));
      const search = '<fuzzy-search src="furniture.json"></fuzzy-search>';
      await typeAndFind(
        await open(t, `${SCRIPT}${search}${RESULTS}<script>${script}</script>`),
        'divan',
        'Velvet sofa',
      );
    },
  },
  {
    page: 'docs/platforms/retool.md',
    holding: ['"settings": {', 'Retool.subscribe'],
    shows: 'the model gives the custom component its data and its fields',
    async run(t, model, html) {
      const rows = JSON.stringify({ name: ['Lentil soup', 'Miso ramen'], note: ['', 'lentil'] });
      const retool = `window.Retool = { subscribe: (hear) => hear(${model.replace('{{ query1.data }}', rows)}), modelUpdate() {} }`;
      const page = await open(t, `<script>${retool}</script>${html}`);
      await typeAndFind(page, 'lentil', 'Lentil soup');
      await waitForText(page, 'fuzzy-results', '1 result');
    },
  },
];
