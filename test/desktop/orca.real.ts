import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { serveSite } from '../e2e/support/site.js';
import { startOrca } from './orca.js';

const BOX = '<fuzzy-search src="/films.csv"></fuzzy-search>';
const PAGES = {
  '/list': `${BOX}<fuzzy-results description-field="director"></fuzzy-results>`,
  '/filter': `<fuzzy-filter field="genre"></fuzzy-filter>${BOX}<fuzzy-results></fuzzy-results>`,
  '/picker': `<form><label for="film">Film</label>${BOX.replace('src', 'id="film" name="film" value-field="url" src')}<fuzzy-results popup></fuzzy-results></form>`,
  '/header': `<fuzzy-search><fuzzy-source label="Films" src="/films.csv"></fuzzy-source><fuzzy-source label="People" src="/people.csv"></fuzzy-source></fuzzy-search><fuzzy-results popup hide-why></fuzzy-results>`,
  '/dialog': `<fuzzy-dialog>${BOX}<fuzzy-results></fuzzy-results></fuzzy-dialog>`,
};
const FILMS = `title,director,genre,url
Harry Potter and the Stone,Chris Columbus,Fantasy,/stone
Harry Potter and the Goblet,Mike Newell,Fantasy,/goblet
Jaws,Steven Spielberg,Horror,/jaws`;
const HEAD = '<!doctype html><html lang="en"><title>Films</title><script src="/dist/fuzzy-sdk.full.min.js"></script>';

const pages = Object.entries(PAGES).map(([path, body]) => [`${path}.html`, `${HEAD}<h1>Films</h1>${body}<p>End</p>`]);
const site = await serveSite({
  ...Object.fromEntries(pages),
  '/films.csv': FILMS,
  '/people.csv': 'name,url\nSteven Spielberg,/steven',
});
after(site.close);
const orca = await startOrca();
after(orca.close);
const open = (path: keyof typeof PAGES) => orca.open(`${site.url}${path}.html`);

test('a search is read out from the page’s load to an explanation', async () => {
  const loaded = await open('/list');
  assert.match(loaded, /Search.*End/);
  assert.doesNotMatch(loaded, /status ?bar/i);
  await orca.press('Tab');
  assert.match(await orca.type('harry poter'), /2 results\. Did you mean “harry potter”\?/);
  assert.match(await orca.press('Down'), /Harry Potter and the Stone Chris Columbus link.*1 of 2/);
  await orca.press('Tab');
  assert.match(await orca.press('Return'), /one typo/);
  assert.match(await orca.press('Down', 'Down'), /“harry” appears as typed.*“poter” is one typo/);
  assert.match(await orca.press('Escape'), /Why this result\? Harry Potter and the Stone/);
});

test('a filter is read with its name and count, and ticking it gives the number of results', async () => {
  await open('/filter');
  assert.match(await orca.press('Tab'), /genre.*Fantasy.*2.*check box not checked/i);
  assert.match(await orca.press('space'), /checked.*2 results/);
});

test('a picker is read with its label, and with what was chosen', async () => {
  await open('/picker');
  assert.match(await orca.press('Tab'), /Film entry/);
  assert.match(await orca.type('spielberg'), /1 result/);
  assert.match(await orca.press('Down'), /Jaws.*1 of 1/);
  assert.match(await orca.press('Return'), /Film entry Jaws/);
});

test('the dialog takes focus into its box, speaks the count, and gives focus back', async () => {
  await open('/dialog');
  assert.match(await orca.press('Tab'), /Search.*button/);
  assert.match(await orca.press('Return'), /dialog.*Search entry/);
  assert.match(await orca.type('jaws'), /1 result/);
  assert.match(await orca.press('Escape', 'Escape'), /Search.*button/);
});

test('several sources give one count, and each group is read with its name', async () => {
  await open('/header');
  await orca.press('Tab');
  const heard = await orca.type('spielberg');
  assert.match(heard, /2 results/);
  assert.doesNotMatch(heard, /1 result/);
  assert.match(await orca.press('Down'), /Steven Spielberg.*People, 1 of 1/);
  assert.match(await orca.press('Down'), /Jaws.*Films, 1 of 1/);
});
