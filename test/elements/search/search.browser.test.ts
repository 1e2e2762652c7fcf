import { expect, fixture } from '@open-wc/testing';
import {
  click,
  fileUrl,
  focused,
  heldBackend,
  mount,
  press,
  PRODUCTS,
  record,
  textOf,
  TWO_TAGS,
  until,
  view,
} from '../page.js';

const withSearch = (attributes = '', children = '') =>
  `<fuzzy-search ${attributes}>${children}</fuzzy-search><fuzzy-results></fuzzy-results>`;

describe('<fuzzy-search>', () => {
  it('is named by its label attribute, a <label>, or by default', async () => {
    expect((await mount(withSearch('label="Find a film"'))).input().ariaLabel).to.equal('Find a film');
    const page = await mount(`<label for="box">Products</label>${withSearch('id="box" index="other"')}`);
    expect(page.input().ariaLabel).to.equal('Products');
    await click(page.root.querySelector('label')!);
    expect(focused() === page.input()).to.equal(true);
    expect((await mount(withSearch('index="third"'))).input().ariaLabel).to.equal('Search');
  });

  it('clears from its button and keeps focus', async () => {
    const page = await mount();
    expect(page.part('clear').hidden).to.equal(true);
    await page.ask('shirt');
    await click(page.part('clear'));
    await until(() => !page.titles().length);
    expect([page.input().value, focused() === page.input()]).to.deep.equal(['', true]);
  });

  it('shows and reports loading progress, then answers what was typed meanwhile', async () => {
    const held = heldBackend();
    let finish;
    const load = (_source, _settings, listener) => {
      listener.progress(25, 100);
      return new Promise((resolve) => (finish = () => resolve(held.load())));
    };
    const page = view(await fixture(`<div>${TWO_TAGS}</div>`));
    const [progress, ready] = [record(page.search, 'fuzzy-progress'), record(page.search, 'fuzzy-ready')];
    Object.assign(page.search, { backend: { ...held, load }, value: 'early' });
    await until(() => page.part('progress').ariaValueNow === '25');
    expect(progress).to.deep.equal([{ index: '', loaded: 25, total: 100 }]);
    finish();
    await until(() => page.part('progress').hidden);
    expect(ready).to.deep.equal([{ index: '', count: 1, fields: ['name'], warnings: [] }]);
    expect(held.asked.map(({ query }) => query)).to.deep.equal(['early']);
  });

  it('reads a file from src, in the encoding given', async () => {
    const cyrillic = new Uint8Array([...new TextEncoder().encode('name,n\n'), 0xf7, 0xe0, 0xe9, 44, 49]);
    const page = await mount(withSearch(`src="${fileUrl(cyrillic)}" encoding="windows-1251" no-cache value="чай"`), {});
    await until(() => page.titles()[0] === 'чай');
  });

  for (const [type, text] of [
    ['application/json', '\n  [{"name": "Oak table"}]\n'],
    ['text/csv', '\n  name,price\n  Oak table,12\n'],
  ]) {
    it(`reads ${type} from a child script`, async () => {
      const page = await mount(withSearch('', `<script type="${type}">${text}</script>`), {});
      await page.ask('tabel');
      expect(page.titles()).to.deep.equal(['Oak table']);
    });
  }

  it('searches a list that is already on the page', async () => {
    const page = await mount(`<ul id="fruit"><li>Apple</li><li>Banana</li></ul>${withSearch('from="#fruit"')}`, {});
    await page.ask('banan');
    expect(page.titles()).to.deep.equal(['Banana']);
  });

  it('says so when a list that is filtered in place has nothing left', async () => {
    const page = await mount(
      '<ul id="fruit"><li>Apple</li><li>Banana</li></ul><fuzzy-search from="#fruit"></fuzzy-search>',
      {},
    );
    await page.ask('zzzqqq');
    await until(() => textOf(page.part('note')) === 'No results for “zzzqqq”');
  });

  it('shows what it understood of a query for such a list, and a press searches the words instead', async () => {
    const rows = [
      ['Oak stool', '$15'],
      ['Pine desk', '$90'],
      ['Lamp for under a desk', '$45'],
    ];
    const cells = rows.map(([name, price]) => `<tr><td>${name}</td><td>${price}</td></tr>`).join('');
    const page = await mount(
      `<fuzzy-search from="#goods"></fuzzy-search><table id="goods"><thead><tr><th>Name<th>Price</thead>${cells}</table>`,
      {},
    );
    const shown = () => [...page.root.querySelectorAll('td:first-child')].filter((cell) => cell.checkVisibility());
    await page.ask('under $20');
    await until(() => textOf(page.part('understood')) === 'Price: under $20');
    expect(shown().map(textOf)).to.deep.equal(['Oak stool']);
    page.part('understood')!.focus();
    await press('Enter');
    await until(() => !page.part('understood'));
    expect(shown().map(textOf)).to.deep.equal(['Lamp for under a desk']);
    expect(focused() === page.input()).to.equal(true);
  });

  it('tells the maker when it has no data', async () => {
    const page = await mount(TWO_TAGS, { value: 'shirt' });
    await until(() => textOf(page.part('note'))!.includes('Add src='));
  });

  it('shows warnings about the data unless told not to', async () => {
    const held = heldBackend();
    const load = async () => ({ ...(await held.load()), warnings: ['Row 3 is short.'] });
    const page = await mount(TWO_TAGS, { backend: { ...held, load } });
    expect(textOf(page.part('note'))).to.equal('1 note about the data Row 3 is short.');
    page.search.hideWarnings = true;
    await until(() => !page.part('note')?.checkVisibility());
  });
});

describe('settings', () => {
  it('come from kebab-case attributes, and a change runs the query again', async () => {
    const page = await mount(withSearch('fields=" Name , tags" max-results="2" prefix-boost="false"'));
    await page.ask('shrit');
    expect(page.titles()).to.have.length(2);
    page.search.setAttribute('fuzziness', '0');
    await until(() => !page.titles().length);
    await page.ask('cotton');
    expect(page.titles()).to.have.length(0);
    page.search.removeAttribute('fields');
    await until(() => page.titles().length === 1);
  });

  it('are not applied again when a framework assigns an equal list', async () => {
    const page = await mount(TWO_TAGS, { data: PRODUCTS, fields: ['name'] });
    page.search.fields = ['name'];
    expect(page.search.isUpdatePending).to.equal(false);
    page.search.fields = ['about'];
    expect(page.search.isUpdatePending).to.equal(true);
  });

  it('include filters, counts and sort', async () => {
    const page = await mount(withSearch(`filters='{"tags": ["office", "winter"]}' counts="tags" sort="-name"`));
    const answers = record(page.search, 'fuzzy-results');
    await page.ask('shirt');
    expect(page.titles()).to.deep.equal(['Green shirt', 'Blue shirt']);
    expect(answers.at(-1).counts.tags.map(({ value }) => value)).to.have.members(['office', 'winter']);
  });

  const CONFIG = '{"version": 1, "synonyms": [["boba", "bubble tea"]], "maxResults": 1}';
  for (const [form, config] of [
    ['JSON', CONFIG],
    ['a URL', fileUrl(CONFIG)],
    ['an object', JSON.parse(CONFIG)],
  ]) {
    it(`come from config as ${form}, under single attributes`, async () => {
      const page = await mount(withSearch('max-results="2"'), { data: PRODUCTS, config });
      await page.ask('boba');
      expect(page.titles()).to.deep.equal(['Bubble tea']);
      await page.ask('shirt');
      expect(page.titles()).to.have.length(2);
    });
  }

  for (const [format, text] of [
    ['JSON', '[["boba", "bubble tea"]]'],
    ['CSV', 'boba,bubble tea\r\nsofa,couch'],
  ]) {
    it(`take synonyms from a ${format} file`, async () => {
      const page = await mount(withSearch(`synonyms="${fileUrl(text)}"`));
      await page.ask('boba');
      expect(page.titles()).to.deep.equal(['Bubble tea']);
    });
  }
});

describe('a JSON file that is not plain UTF-8', () => {
  const RULES = '[["thé", "bubble"]]';
  const windows1252 = (text: string) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  const utf16 = (text: string) => Uint16Array.from(`\ufeff${text}`, (letter) => letter.charCodeAt(0));

  for (const [saved, content] of Object.entries({
    'with a byte-order mark': `\ufeff${RULES}`,
    'as Windows-1252': windows1252(RULES),
    'as UTF-16': utf16(RULES),
  })) {
    it(`gives the same synonyms when saved ${saved}`, async () => {
      const page = await mount(TWO_TAGS, { data: PRODUCTS, synonyms: fileUrl(content) });
      expect(page.search.search.settings.synonyms).to.deep.equal(JSON.parse(RULES));
    });
  }

  it('gives the same config', async () => {
    const page = await mount(TWO_TAGS, { data: PRODUCTS, config: fileUrl(windows1252(`{"synonyms": ${RULES}}`)) });
    expect(page.search.search.settings.synonyms).to.deep.equal(JSON.parse(RULES));
  });
});

describe('bad input', () => {
  const gone = fileUrl('');
  URL.revokeObjectURL(gone);
  const OUTAGE = 'Search is not available right now.Try again';
  const FAULTS = {
    'a missing file': [{ data: gone }, /blob:/],
    'broken JSON': [{ data: '[{"name": "Shirt",]' }, /JSON/],
    'an unknown field': [{ fields: 'nmae' }, /nmae.*name/],
    'a bad setting': [{ fuzziness: 'lots' }, /fuzziness.*0 to 1/],
    'an unknown setting': [{ config: '{"fuzzyness": 1}' }, /fuzzyness.*fuzziness/],
    'a broken config': [{ config: '{fuzziness: 1}' }, /config.*JSON/],
    'a broken JSON attribute': [{ filters: '{size: 1}' }, /filters.*must be like/],
    'a missing synonyms file': [{ synonyms: gone }, /Could not read/],
    'too many records': [
      { maxIndexRecords: '4', data: [...PRODUCTS, { name: 'Bubble bath' }] },
      /max-?index-?records.*API/is,
    ],
  } as const;

  for (const [fault, [properties, message]] of Object.entries(FAULTS)) {
    it(`such as ${fault} is shown and reported, and the data stays searchable`, async () => {
      const page = await mount();
      const errors = record(page.search, 'fuzzy-error');
      Object.assign(page.search, properties);
      await until(() => page.part('error'));
      await page.ask('bubble');
      expect(errors).to.have.length(1);
      expect(errors[0].code)
        .to.match(/^[a-z-]+$/)
        .and.not.equal('unexpected');
      expect(errors[0].message).to.match(message);
      expect(page.part('error').textContent).to.equal(
        Object.keys(properties)[0] === 'data' ? OUTAGE : errors[0].message,
      );
      expect(page.titles()).to.deep.equal(['Bubble tea']);

      for (const name of Object.keys(properties)) page.search[name] = undefined;
      page.search.data = [...PRODUCTS];
      await until(() => !page.part('error'));
    });
  }

  it('such as an overlong query is refused until the next query', async () => {
    const page = await mount();
    page.search.value = 'a'.repeat(1025);
    await until(() => /1,?024/.test(textOf(page.part('error')) ?? ''));
    await page.ask('tea');
    expect(page.parts('error')).to.have.length(0);
  });

  it('such as an unreachable source is tried again when the visitor types', async () => {
    const held = heldBackend();
    let loads = 0;
    const load = () => (loads++ ? held.load() : Promise.reject({ code: 'unreachable', message: 'Down.' }));
    const page = await mount(TWO_TAGS, { backend: { ...held, load } });
    expect(textOf(page.part('error'))).to.equal(OUTAGE);
    page.search.value = 'shirt';
    await until(() => held.asked.length && !page.part('error'));
  });

  it('such as an unknown mode names the valid ones', async () => {
    const page = await mount(withSearch('mode="cloud"'));
    expect(textOf(page.part('error')))
      .to.contain('cloud')
      .and.contain('api');
  });
});

describe('in a form', () => {
  async function mountForm(attributes = '') {
    const page = await mount(`<form><fieldset>${withSearch(`name="q" ${attributes}`)}</fieldset></form>`);
    const form = page.root.querySelector('form')!;
    const submitted = [];
    form.onsubmit = (event) => {
      event.preventDefault();
      submitted.push(new FormData(form).get('q'));
    };
    return { ...page, form, submitted };
  }

  it('Enter in the input submits once with the query, and Enter on a result only selects', async () => {
    const page = await mountForm();
    page.results.popup = true;
    const selected = record(page.results, 'fuzzy-select');
    await page.ask('shirt');
    await press('Enter');
    expect([page.submitted, selected.length]).to.deep.equal([['shirt'], 0]);
    await press('ArrowDown');
    await press('Enter');
    expect([page.submitted, selected.length]).to.deep.equal([['shirt'], 1]);
  });

  it('a reset goes back to the value attribute', async () => {
    const page = await mountForm('value="bubble"');
    await page.ask('shirt');
    page.form.reset();
    expect(new FormData(page.form).get('q')).to.equal('bubble');
    await until(() => page.input().value === 'bubble' && page.titles().length === 1);
  });

  it('the disabled property turns the box off and on, and keeps it out of the form', async () => {
    const page = await mountForm('value="tea"');
    for (const disabled of [true, false]) {
      page.search.disabled = disabled;
      await page.search.updateComplete;
      expect([page.input().disabled, new FormData(page.form).has('q')]).to.deep.equal([disabled, !disabled]);
    }
  });

  it('a disabled fieldset turns the box off', async () => {
    const page = await mountForm();
    page.root.querySelector('fieldset')!.disabled = true;
    await until(() => page.input().disabled);
  });
});
