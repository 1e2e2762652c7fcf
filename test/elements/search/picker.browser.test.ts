import { expect } from '@open-wc/testing';
import { click, expectAccessible, fileUrl, mount, press, record, textOf, type, until } from '../page.js';

const PLACES = [
  { code: 'HB-1', name: 'Harbour lockers', town: 'Saltmere', url: '/elsewhere' },
  { code: 'hb-1', name: 'Hill books', town: 'Fernhill', url: '/elsewhere' },
  { code: 'ML-2', name: 'Mill library', town: 'Saltmere', url: '/elsewhere' },
];

async function mountPicker(attributes = '', list = '<fuzzy-results popup></fuzzy-results>', valueField = 'code') {
  const page = await mount(
    `<form><label for="place">Place</label><fuzzy-search id="place" name="place" value-field="${valueField}" ${attributes}></fuzzy-search>${list}<button>Send</button></form>`,
    { data: PLACES },
  );
  const form = page.root.querySelector('form')!;
  const sent: unknown[] = [];
  const values = () => new FormData(form).getAll('place');
  form.addEventListener('submit', (event) => (event.preventDefault(), sent.push(...values())));
  await until(() => page.search.querySelector('input'));
  const holds = (text: string, value: string) =>
    until(() => page.input().value === text && `${values()}` === value, `It does not hold ${text} and ${value}.`);
  return { ...page, form, sent, holds };
}

describe('a record picker', () => {
  it('shows the chosen title, submits its value, and does not follow its link', async () => {
    const page = await mountPicker();
    const changes = record(page.form, 'change');
    await page.ask('libary');
    await expectAccessible(page.root);
    await click(page.part('link'));
    await page.holds('Mill library', 'ML-2');
    expect([page.isOpen(), changes.length]).to.deep.equal([false, 1]);
    // As site builders collect a form.
    expect(page.form.querySelector<HTMLInputElement>('input[name=place]')!.value).to.equal('ML-2');
    await expectAccessible(page.root);
  });

  it('picks with the first Enter and submits with the second', async () => {
    const page = await mountPicker();
    page.search.focus();
    await type('harbour');
    await press('Enter');
    await page.holds('Harbour lockers', 'HB-1');
    expect(page.sent).to.deep.equal([]);
    await press('Enter');
    expect(page.sent).to.deep.equal(['HB-1']);
  });

  it('drops the choice when its text is edited, and submits no text that was only typed', async () => {
    const page = await mountPicker('value="ML-2"');
    await page.holds('Mill library', 'ML-2');
    await page.ask('ML-2');
    await page.holds('ML-2', '');
    expect(page.form.checkValidity()).to.equal(false);
    await press('Escape');
    await press('Escape');
    await until(() => page.form.checkValidity());
  });

  it('leaves a record that has only some of the words for the visitor to choose', async () => {
    const page = await mountPicker();
    await page.ask('windmill avenue library annexe');
    expect(page.titles()).to.include('Mill library');
    await press('Enter');
    await press('Enter');
    expect([page.sent, page.input().value]).to.deep.equal([[], 'windmill avenue library annexe']);
  });

  it('keeps its choice when Escape shuts the list', async () => {
    const page = await mountPicker('value="ML-2"');
    await page.holds('Mill library', 'ML-2');
    await click(page.input());
    await until(page.isOpen);
    await press('Escape');
    await until(() => !page.isOpen());
    expect(page.input().value).to.equal('Mill library');
  });

  it('is invalid while required and not chosen', async () => {
    const page = await mountPicker('required');
    page.form.requestSubmit();
    expect([page.sent, page.search.matches(':invalid'), page.input().required]).to.deep.equal([[], true, true]);
    await page.ask('mill');
    await press('Enter');
    await until(() => page.form.checkValidity());
  });

  it('starts with the record of its value, returns to it at a reset, and takes a value from a script', async () => {
    const page = await mountPicker('value="hb-1" required');
    await page.holds('Hill books', 'hb-1');
    page.search.value = 'ML-2';
    await page.holds('Mill library', 'ML-2');
    page.form.reset();
    await page.holds('Hill books', 'hb-1');
    page.search.value = 'gone';
    await page.holds('gone', '');
    expect(page.form.checkValidity()).to.equal(false);
  });

  it('takes patterns for its value and its title', async () => {
    const list = '<fuzzy-results popup title-field="{{name}} ({{town}})"></fuzzy-results>';
    const page = await mountPicker('value="Saltmere/ML-2"', list, '{{town}}/{{code}}');
    await page.holds('Mill library (Saltmere)', 'Saltmere/ML-2');
  });

  it('brings a list of its own where the page has none', async () => {
    const page = await mountPicker('', '');
    await page.ask('hill');
    await press('Enter');
    await page.holds('Hill books', 'hb-1');
  });

  it('is apart from another picker of the same records', async () => {
    const src = fileUrl(JSON.stringify(PLACES));
    const picker = (name: string, value: string) =>
      `<fuzzy-search src="${src}" name="${name}" value-field="code" value="${value}"></fuzzy-search>`;
    const page = await mount(`<form>${picker('from', 'HB-1')}${picker('to', 'ML-2')}</form>`, {});
    const shown = () => `${[...page.root.querySelectorAll('fuzzy-search')].map(({ value }) => value)}`;
    await until(() => shown() === 'Harbour lockers,Mill library');
    await page.ask('hill');
    await press('Enter');
    await until(() => shown() === 'Hill books,Mill library');
    expect(`${[...new FormData(page.search.form!)]}`).to.equal('from,hb-1,to,ML-2');
  });

  it('lists every record with `show-all` while it holds one, and only the matches once the visitor types', async () => {
    const page = await mountPicker('value="ML-2"', '<fuzzy-results popup show-all></fuzzy-results>');
    await page.holds('Mill library', 'ML-2');
    await click(page.input());
    await until(() => page.isOpen() && page.titles().length === PLACES.length);
    await page.ask('b');
    expect(page.titles()).to.eql(['Hill books']);
  });

  it('holds one value after a reset, even if its very text was typed', async () => {
    const page = await mountPicker('value="ML-2"');
    await page.holds('Mill library', 'ML-2');
    await page.ask('ML-2');
    page.form.reset();
    expect(new FormData(page.form).getAll('place')).to.eql(['ML-2']);
    await page.holds('Mill library', 'ML-2');
  });

  it('names a mistyped field', async () => {
    const page = await mountPicker('', undefined, 'coed');
    await until(() => textOf(page.part('error'))?.includes('Did you mean "code"'));
  });

  it('needs only a query when it is required and no picker', async () => {
    const page = await mount('<form><fuzzy-search name="q" required></fuzzy-search></form>');
    await until(() => page.search.matches(':invalid'));
    await page.ask('tea');
    await until(() => page.search.matches(':valid'));
    expect(new FormData(page.search.form!).getAll('q')).to.deep.equal(['tea']);
  });
});
