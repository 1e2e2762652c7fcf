import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { click, find, typeAndFind, waitForText } from '../support/search.js';
import * as builder from './support.js';

const { chooseFile, copy, downloadFolder, fileOf, openBuilder, publish, textOf, POTTERY, SECRETS } = builder;
const HELP = 'Question,Answer\nIs my mug dishwasher safe?,Yes\nDo you ship abroad?,To most countries\n';

test('a second source is published as a header and a results page, and travels with the project', async (t) => {
  const page = await openBuilder(t);
  await chooseFile(page, 'help.csv', HELP, 'ship abroad');
  await (await page.$('input#source-file'))!.uploadFile(fileOf('products.csv', POTTERY));
  await (await find(page, '#joined fuzzy-search >>> input')).type('mug');
  await waitForText(page, '#joined fuzzy-results', 'Travel mug');
  await page.keyboard.press('Escape');

  const { files, host, live } = await publish(t, page);
  for (const [name, bytes] of Object.entries(files))
    if (!name.endsWith('.js')) assert.doesNotMatch(textOf(bytes), SECRETS, name);
  await typeAndFind(live, 'mug', 'Travel mug');
  await waitForText(live, 'fuzzy-results', 'dishwasher safe');
  await click(page, '.address button');
  await waitForText(page, '#check-status', 'online and up to date');

  await page.bringToFront();
  const header = await builder.visitCode(t, await copy(page, 'header-code'));
  await typeAndFind(header, 'plantr', 'Herb planter');
  await Promise.all([header.waitForNavigation(), header.keyboard.press('Enter')]);
  assert.equal(header.url(), `${host.url}/?q=plantr`);
  await waitForText(header, 'fuzzy-results', 'Herb planter');

  const project = await builder.savedFile(page, 'help.fuzzy-project.json', () => click(page, '#save-project'));
  for (const [name, saved] of Object.entries({ 'help.fuzzy-project.json': project, 'my-search.zip': zipSync(files) })) {
    const other = await openBuilder(t);
    await chooseFile(other, name, saved, 'ship abroad');
    assert.equal(textOf((await downloadFolder(other))['data-2.json']), textOf(files['data-2.json']), name);
  }
});

test('a visitor’s miss goes from the site’s analytics to a published fix', async (t) => {
  const inPanel = (selector: string) => `fuzzy-tuning-panel >>> ${selector}`;
  const page = await openBuilder(t);
  await chooseFile(page, 'pottery.csv', POTTERY, 'Everyday mug');
  await click(page, inPanel('#tab-insights'));
  await click(page, inPanel('#log-analytics'));
  const { live, host } = await publish(t, page);
  await live.evaluate('window.dataLayer = []');
  await typeAndFind(live, 'flowerpot', '“flowerpot”');
  await live.evaluate("dispatchEvent(new Event('pagehide'))");
  const [{ event, failed_search }] = (await live.evaluate('dataLayer.slice(-1)')) as Record<string, string>[];
  assert.deepEqual([event, failed_search], ['search', 'flowerpot']);

  const exported = fileOf('report.csv', `Search term,Event count\n${failed_search},14\n`);
  await (await find(page, inPanel('#tab [type=file]'))).uploadFile(exported);
  await click(page, inPanel('.misses .button'));
  await find(page, inPanel('#lesson:focus'));
  await page.keyboard.type('planter\n');
  await waitForText(page, 'fuzzy-tuning-panel', 'Now finds “Herb planter”');
  builder.upload(host, await downloadFolder(page));
  await live.reload();
  await typeAndFind(live, 'flowerpot', 'Herb planter');
});
