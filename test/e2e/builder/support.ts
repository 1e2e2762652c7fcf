import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, type TestContext } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import type { Page } from 'puppeteer-core';
import { launchBrowser, pageForTest } from '../support/browser.js';
import { click, find, typeAndFind, WAIT_MS, waitForText } from '../support/search.js';
import { ROOT, serveSite } from '../support/site.js';

export type Files = Record<string, Uint8Array>;

export const TOOLS = 'Name,Use\nSecateurs,For pruning roses\nWheelbarrow,Carries compost\n';
/** Model-written. */
export const POTTERY = `Name,Category,Price,Cost per item,Supplier
Everyday mug,Kitchen,£12,£4.10,Hollin Clay Works
Travel mug,Kitchen,£18,£6.35,Hollin Clay Works
Dinner plate,Kitchen,£16,£5.20,Hollin Clay Works
Soup bowl,Kitchen,£14,£4.75,Hollin Clay Works
Bud vase,Home,£22,£7.90,Marsh Kilns
Candle holder,Home,£19,£6.60,Marsh Kilns
Herb planter,Garden,£26,£9.45,Marsh Kilns
Bird bath,Garden,£48,£17.30,Marsh Kilns
`;
/** The names and values of its private columns. */
export const SECRETS = /Cost per item|Supplier|Hollin|Kilns|£4\.10/;
export const OPEN_TO_ALL = { headers: { 'access-control-allow-origin': '*' } };

const scratch = mkdtempSync(join(tmpdir(), 'builder-'));
const browser = await launchBrowser();
after(() => browser.close().finally(() => rmSync(scratch, { recursive: true })));

export const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

/** Writes files to a new folder, and gives the address of one. */
export function onDisk(files: Files, name = 'index.html') {
  const folder = mkdtempSync(join(scratch, 'folder-'));
  for (const [file, bytes] of Object.entries(files)) writeFileSync(join(folder, file), bytes);
  return pathToFileURL(join(folder, name)).href;
}

/** Alone in its folder, as it is once handed on. */
export const BUILDER = onDisk(
  { 'fuzzy-builder.html': readFileSync(`${ROOT}dist/fuzzy-builder.html`) },
  'fuzzy-builder.html',
);

/** `requests` are the addresses that the page and its worker ask for, but for what they have in memory. */
export async function visit(t: TestContext, url: string) {
  const page = await pageForTest(t, browser);
  const requests: string[] = [];
  page.on('request', (request) => /^(blob|data):|favicon/.test(request.url()) || requests.push(request.url()));
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(url);
  return Object.assign(page, { requests });
}

async function tellBrowser(
  page: Page,
  method: 'Browser.grantPermissions' | 'Browser.setDownloadBehavior',
  what: object,
) {
  const session = await browser.target().createCDPSession();
  await session.send(method, { ...what, browserContextId: page.browserContext().id } as never);
}

export async function openBuilder(t: TestContext, url = BUILDER) {
  const page = await visit(t, url);
  await tellBrowser(page, 'Browser.grantPermissions', {
    permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
  });
  await waitForText(page, 'fuzzy-results', 'The Dark Knight');
  return page;
}

/** Writes a file, and gives its path. */
export function fileOf(name: string, content: string | Uint8Array) {
  const path = join(mkdtempSync(join(scratch, 'file-')), name);
  writeFileSync(path, content);
  return path;
}

/** Chooses a file, and waits for `shown` among the results. */
export async function chooseFile(page: Page, name: string, content: string | Uint8Array, shown?: string) {
  await (await page.$('input#file'))!.uploadFile(fileOf(name, content));
  if (shown) await waitForText(page, 'fuzzy-results', shown);
}

/** Pastes over what a field holds. */
export async function paste(page: Page, text: string, field = '#pasted') {
  await page.evaluate((all) => navigator.clipboard.writeText(all), text);
  await page.focus(field);
  await page.evaluate('document.activeElement.select()');
  await page.keyboard.down('Control');
  await page.keyboard.press('v', { commands: ['Paste'] });
  await page.keyboard.up('Control');
}

/** Types a query that finds nothing, and tells the panel what it should find. */
export async function teach(page: Page, query: string, meaning: string) {
  await typeAndFind(page, query, `“${query}”`);
  await waitForText(page, 'fuzzy-tuning-panel', `Nothing found for “${query}”`);
  await click(page, '.teach a');
  await find(page, 'fuzzy-tuning-panel >>> #lesson:focus');
  await page.keyboard.type(`${meaning}\n`);
  await waitForText(page, 'fuzzy-tuning-panel', 'now also finds');
}

/** The file that `press` has the browser save under this name. */
export async function savedFile(page: Page, name: string, press: () => Promise<unknown>) {
  const downloadPath = mkdtempSync(join(scratch, 'saved-'));
  await tellBrowser(page, 'Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
  await press();
  // An empty file may hold the name until the whole one takes its place.
  const file = join(downloadPath, name);
  const deadline = Date.now() + WAIT_MS;
  while (!statSync(file, { throwIfNoEntry: false })?.size && Date.now() < deadline) await sleep(25);
  return readFileSync(file);
}

/** The files in such a zip. */
export async function saved(page: Page, name: string, press: () => Promise<unknown>): Promise<Files> {
  const zip = await savedFile(page, name, press);
  await waitForText(page, '#publish', `Saved as ${name}`);
  return unzipSync(zip);
}

/** The settings that would be published now. */
export const publishedSettings = async (page: Page) =>
  JSON.parse(textOf((await downloadFolder(page))['settings.json']));

export async function reload(page: Page) {
  await waitForText(page, '#kept', 'Kept in this browser.');
  await page.reload();
}

export const downloadFolder = (page: Page) => saved(page, 'my-search.zip', () => click(page, '#download'));

export async function copy(page: Page, box = 'code') {
  await click(page, `#copy-${box}`);
  await waitForText(page, `#copy-${box}-status`, 'Copied');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** A stand-in for Netlify or Cloudflare Pages: a file gets only the headers that `_headers` gives for its path. */
export async function hostFolder(t: TestContext, files: Files) {
  const host = await serveSite({}, { folder: '/nowhere' });
  t.after(host.close);
  upload(host, files);
  return host;
}

export function upload(host: Awaited<ReturnType<typeof serveSite>>, { _headers, ...files }: Files) {
  const rules = [...textOf(_headers ?? new Uint8Array()).matchAll(/^(\/\S*)\n +([\w-]+): (.+)/gm)];
  for (const [name, bytes] of Object.entries({ ...files, '': files['index.html'] })) {
    const given = rules
      .filter(([, path]) => path === `/${name}` || (path.endsWith('*') && `/${name}`.startsWith(path.slice(0, -1))))
      .map((rule) => rule.slice(2));
    const type =
      { js: 'text/javascript', json: 'application/json', bin: 'application/octet-stream' }[name.split('.').pop()!] ??
      'text/html';
    host.routes[`/${name}`] = (_, response) =>
      response.writeHead(200, { 'content-type': type, ...Object.fromEntries(given) }).end(bytes);
  }
}

/** A page on an origin of its own that holds this code. It is in a language that has an add-on, and is not the search's. */
export async function visitCode(t: TestContext, code: string) {
  const site = await serveSite({ '/': `<!doctype html><html lang="fr"><meta charset="utf-8">${code}` });
  t.after(site.close);
  return visit(t, site.url);
}

/** Takes the builder's three steps, and gives a visitor's view of the page that the code is pasted into. */
export async function publish(t: TestContext, page: Page) {
  const files = await downloadFolder(page);
  const host = await hostFolder(t, files);
  await paste(page, host.url, '#address');
  const code = await copy(page);
  return { files, host, code, live: await visitCode(t, code) };
}
