import { expect } from '@open-wc/testing';
import { expectAccessible, textOf, until } from '../page.js';
import { GOODS } from '../shop.js';
import { mountPanel, startAfresh, THREE_TAGS } from './support.js';

const data = [...GOODS, ...GOODS].map((good, at) => ({ ...good, Name: `${good.Name} ${at}` }));

async function mountLook(markup = THREE_TAGS) {
  const page = await mountPanel({ data }, markup);
  // The page's own filters move the panel when they are drawn.
  const controls = [...page.root.querySelectorAll('fuzzy-filter, fuzzy-sort')];
  await until(() => controls.every(({ shadowRoot }) => shadowRoot!.querySelector('label')));
  await page.use('Look');
  await page.control('Grid');
  const previewed = (selector: string) =>
    page.all('.stage fuzzy-results')[0]?.shadowRoot!.querySelectorAll(selector) ?? [];
  async function code() {
    await page.use('Copy embed code');
    await until(() => page.all('#code').length);
    return page.all('#code')[0].value.replace(/<script.*?<\/script>| config='.*?'/g, '');
  }
  return { ...page, previewed, code };
}

describe('the Look tab', () => {
  beforeEach(startAfresh);

  it('proposes a look, previews it without changing the page, and puts it in the embed code', async () => {
    const page = await mountLook();
    await page.use('Use this look');
    await until(() => page.previewed('tbody tr').length === 6);
    expect(page.titles()).to.deep.equal([]);
    await expectAccessible(page.root);
    expect(await page.code()).to.equal(
      '<fuzzy-search></fuzzy-search><fuzzy-filter field="Kind, Price, Tags, Stocked"></fuzzy-filter>' +
        '<fuzzy-sort fields="Price, Added, Name"></fuzzy-sort>' +
        '<fuzzy-results layout="table" description-field="" detail-fields="Kind, Tags, Price, Added, Stocked" show-all></fuzzy-results>',
    );
  });

  it('takes a layout, a title, an accent and a dialog, and undoes each', async () => {
    const page = await mountLook();
    await page.use('List everything');
    await page.use('Grid');
    const [title] = page.all('#title-field');
    Object.assign(title, { value: 'Kind' }).dispatchEvent(new Event('change'));
    await until(() => textOf(page.previewed('.grid-layout [part=title]')[0]) === 'Seats');
    await page.use('Green');
    await page.use('Dialog');
    expect(await page.code()).to.equal(
      '<fuzzy-dialog style="--fuzzy-accent:oklch(from currentColor clamp(0.47, l, 0.78) 0.14 152 / 1)"><fuzzy-search max-results="12"></fuzzy-search>' +
        '<fuzzy-results layout="grid" title-field="Kind" show-all></fuzzy-results></fuzzy-dialog>',
    );
    await page.use('Undo');
    await page.use('Dropdown');
    expect(await page.code()).to.match(/^<div style="--fuzzy-accent:oklch.*<fuzzy-results title-field="Kind" popup>/);
    await page.use('Reset');
    expect(await page.code()).to.equal('<fuzzy-search></fuzzy-search><fuzzy-results></fuzzy-results>');
  });

  it('makes a colour of the maker’s own readable on a light and on a dark page, and shows it as chosen', async () => {
    const page = await mountLook();
    const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
    function luminance(colour: string) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
      const linear = [...canvas.getImageData(0, 0, 1, 1).data].map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05;
    }
    const probe = page.root.appendChild(document.createElement('p'));
    for (const colour of ['#ffe600', '#00ff00', '#00ffff', '#ffffff', '#ffb6c1', '#000080']) {
      const [field] = page.all('[type=color]');
      field.value = colour;
      field.dispatchEvent(new Event('input'));
      await page.panel.updateComplete;
      expect(field.value).to.equal(colour);
      const [, accent] = /--fuzzy-accent:([^"]+)/.exec(await page.code())!;
      for (const [text, surface] of [
        ['#222', '#fff'],
        ['#eee', '#222'],
      ]) {
        probe.style.cssText = `color:${text};background:${accent}`;
        const [low, high] = [getComputedStyle(probe).backgroundColor, surface].map(luminance).sort((a, b) => a - b);
        expect(high / low, `${colour} on ${surface}`).to.be.at.least(4.5);
      }
    }
  });

  it('keeps the look over a reload, until the page has it', async () => {
    const first = await mountLook();
    await first.use('FAQ');
    first.root.remove();
    const second = await mountLook();
    expect((await second.control('FAQ')).ariaPressed).to.equal('true');
    second.root.remove();
    const third = await mountLook(THREE_TAGS.replace('<fuzzy-results', '<fuzzy-results layout="faq"'));
    await third.shows('.state', 'This is what visitors get today.');
  });

  it('keeps what the page says of columns, currency, laziness and distance in the embed code', async () => {
    const box = `<fuzzy-search columns='{"Kind":"code"}' currency="EUR" lazy></fuzzy-search>`;
    const page = await mountLook(
      `${box}<fuzzy-sort fields="Name" near></fuzzy-sort><fuzzy-results></fuzzy-results><fuzzy-tuning-panel></fuzzy-tuning-panel>`,
    );
    await page.code();
    const { value } = page.all('#code')[0];
    for (const part of ['"columns":{"Kind":"code"}', '"currency":"EUR"', ' lazy', '<fuzzy-sort fields="Name" near>'])
      expect(value).to.contain(part);
  });

  it('copies the filters and the sort that the page already has', async () => {
    const tags = '<fuzzy-filter field="Kind" label="Type"></fuzzy-filter><fuzzy-sort></fuzzy-sort>';
    const page = await mountLook(THREE_TAGS.replace('<fuzzy-results', `${tags}$&`));
    expect(await page.code()).to.contain(tags);
  });
});

describe('the note on an import', () => {
  beforeEach(startAfresh);

  it('goes when the import is undone', async () => {
    const page = await mountPanel();
    await page.use('Synonyms');
    page.upload('.csv', 'sofa,couch\n');
    await page.shows('.notice', 'Imported 1 synonym.');
    await page.use('Undo');
    expect(page.texts('.notice')).to.deep.equal([]);
  });
});
