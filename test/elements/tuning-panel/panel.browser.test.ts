import { expect, fixture, fixtureCleanup } from '@open-wc/testing';
import { sendKeys, setViewport } from '@web/test-runner-commands';
import { createIndex } from '../../../src/engine/index.js';
import { DINING } from '../../tuning/dining.js';
import { expectAccessible, focused, frames, press, record, textOf, until } from '../page.js';
import { mountPanel, startAfresh, THREE_TAGS } from './support.js';

describe('<fuzzy-tuning-panel>', () => {
  beforeEach(startAfresh);

  it('illustrates each preset with a word of the data, and applies it to the page', async () => {
    const page = await mountPanel();
    const tunes = record(page.panel, 'fuzzy-tune');
    await page.shows('.preset', 'finds Chocolate');
    await page.ask(page.texts('.typed')[2]!);
    expect(page.titles()).to.be.empty;
    await page.use('Lenient');
    await until(() => page.titles().includes('Chocolate Corner'));
    expect(tunes).to.eql([{ index: '', settings: { fuzziness: 0.9 } }]);
    expect((await page.control('Typo tolerance')).ariaValueText).to.equal('Lenient');
    await expectAccessible(page.root);
  });

  it('shows which results rose, fell and dropped out against the page’s own settings', async () => {
    const page = await mountPanel();
    await page.tryQuery('pizza');
    (await page.control('Importance of Name')).focus();
    await press('Home');
    await page.shows('.hits li', 'Down 2');
    expect(page.texts('.hits .badges')).to.eql(['Up 1', 'Up 1', 'Down 2']);
    await page.use('Description');
    await page.shows('.dropped', 'Green Fork Out');
    await page.use('Why this result? Luigi');
    await page.shows('.reasons', '“pizza” appears as typed in Tags.');
    await expectAccessible(page.root);
  });

  it('ranks under other fields exactly as an index of only those fields does', async () => {
    const page = await mountPanel({ fields: ['name', 'tags'] });
    await page.use('Description');
    await page.use('Tags');
    for (const query of ['tea', 'pizza', 'noodls']) {
      await page.tryQuery(query);
      const namesWith = (fields: string[]) =>
        createIndex(DINING, { fields })
          .search(query)
          .hits.map(({ item }) => item.name);
      const [before, after] = [namesWith(['name', 'tags']), namesWith(['name', 'description'])];
      expect(page.texts('.hits .name > bdi')).to.eql([...after, ...before.filter((name) => !after.includes(name))]);
    }
  });

  it('keeps at least one field, and counts a field ticked again as no change', async () => {
    const page = await mountPanel({ fields: ['name', 'tags'] });
    await page.use('Name');
    await page.use('Tags');
    await page.shows('[role=alert]', 'at least one field');
    expect((await page.control('Tags')).checked).to.be.true;
    await page.use('Name');
    expect(page.draft()).to.eql({});
  });

  it('edits parts of words and stop words', async () => {
    const page = await mountPanel();
    await page.use('Prefer word starts');
    await page.use('Look inside words');
    await page.fill('Words that need not match', 'near, best');
    await press('Enter');
    await page.use('Remove best');
    await page.use('Add common words');
    expect(page.draft()).to.include({ prefixBoost: false, substring: false });
    expect(page.draft().stopwords).to.include.members(['near', 'the']).and.not.include('best');
    await expectAccessible(page.root);
  });

  it('adds, edits and removes synonyms, those of the page too', async () => {
    const page = await mountPanel({ synonymMap: 'za, pizza' });
    await page.tryQuery('boba');
    await page.use('Synonyms');
    await page.fill('Words that mean the same', 'boba');
    await press('Enter');
    await page.shows('[role=alert]', 'at least two');
    await expectAccessible(page.root);
    await page.fill('Words that mean the same', 'boba, bubble tea');
    await press('Enter');
    await page.shows('.hits .badges', 'Synonym');
    await page.use('Edit boba');
    await page.use('One way only');
    await page.use('Save');
    await page.use('Remove za');
    expect(page.draft()).to.eql({ synonyms: [{ from: ['boba'], to: ['bubble tea'] }], synonymMap: [] });
    expect(focused().id).to.equal('synonym');
  });

  it('imports the good rows of a file, and names the bad ones', async () => {
    const page = await mountPanel();
    await page.use('Synonyms');
    await expectAccessible(page.root);
    page.upload('.csv', 'Word;Synonym\r\nboba;bubble tea\r\nlonely;\r\n<b>x</b>;y\r\n');
    await page.shows('.notice', 'Imported 2 synonyms. Row 3 was left out');
    expect(page.texts('.term')).to.include('<b>x</b>');
    await expectAccessible(page.root);
  });

  it('undoes, redoes and resets, and never drops the focus', async () => {
    const page = await mountPanel();
    await page.use('Lenient');
    await page.use('Look inside words');
    await page.use('Reset');
    expect(page.draft()).to.eql({});
    await press('Enter');
    expect(page.draft()).to.eql({ fuzziness: 0.9, substring: false });
    await sendKeys({ down: 'Control' });
    await press('z');
    await sendKeys({ up: 'Control' });
    await press('Enter');
    expect(page.draft()).to.eql({});
    await until(() => focused().id === 'redo');
    await press('Enter');
    expect(page.draft()).to.eql({ fuzziness: 0.9 });
  });

  it('says that a draft is private, and applies it only while it is on the page', async () => {
    const page = await mountPanel();
    await page.shows('.state', 'what visitors get');
    await page.use('Lenient');
    await page.shows('.state', 'Visitors see nothing until');
    page.panel.remove();
    await until(() => !page.draft().fuzziness);
    page.root.append(page.panel);
    await until(() => page.draft().fuzziness === 0.9);
  });

  it('forgets a draft once the page has the same settings', async () => {
    await (await mountPanel()).use('Lenient');
    fixtureCleanup();
    await frames();
    await (await mountPanel({ fuzziness: 0.9 })).shows('.state', 'what visitors get');
    fixtureCleanup();
    await frames();
    expect((await mountPanel()).draft()).to.eql({});
  });

  it('sets a draft aside while the search has other records, and takes it up again', async () => {
    const page = await mountPanel();
    const errors = record(page.search, 'fuzzy-error');
    await page.use('Cuisine');
    page.search.data = [{ title: 'Alien', director: 'Scott' }];
    await page.control('Director');
    await page.shows('.state', 'what visitors get');
    page.search.data = DINING;
    await until(() => page.draft().fields);
    expect((await page.control('Cuisine')).checked).to.be.false;
    expect(errors).to.be.empty;
  });

  it('keeps a draft when columns are added or lost, and says what no longer fits', async () => {
    const page = await mountPanel({
      data: [
        { name: 'Mug', kind: 'Cup', sold: 4 },
        { name: 'Jug', kind: 'Jar', sold: 9 },
      ],
    });
    await page.use('Lenient');
    const [boost] = page.all('#boost');
    boost.value = 'sold';
    boost.dispatchEvent(new Event('change'));
    page.search.data = [{ code: 'M1', name: 'Mug', kind: 'Cup' }];
    await page.shows('.state', 'no longer has “sold”');
    await page.use('Conservative');
    expect(page.draft()).to.eql({ fuzziness: 0.35 });
    page.search.data = [{ code: 'M1', name: 'Mug', kind: 'Cup', sold: 5 }];
    await until(() => page.draft().boost);
    expect(page.draft()).to.eql({ fuzziness: 0.35, boost: 'sold' });
  });

  it('keeps what another tab has stored, and can undo a reset on the next visit', async () => {
    const page = await mountPanel();
    await page.use('Lenient');
    const [key] = Object.keys(localStorage);
    localStorage.setItem(key, localStorage[key].replace('"fuzziness"', '"stopwords":["the"],"fuzziness"'));
    await page.use('Conservative');
    await until(() => page.draft().stopwords);
    await page.use('Reset');
    fixtureCleanup();
    await frames();
    const later = await mountPanel();
    await later.use('Undo');
    expect(later.draft()).to.eql({ fuzziness: 0.35, stopwords: ['the'] });
  });

  it('ignores stored work that is damaged or of another version', async () => {
    await (await mountPanel()).use('Lenient');
    const [key] = Object.keys(localStorage);
    fixtureCleanup();
    await frames();
    for (const stored of ['{', '{"version":2,"draft":{"fuzziness":1}}', '{"version":1,"draft":7,"marks":[null]}']) {
      localStorage.setItem(key, stored);
      await (await mountPanel()).shows('.state', 'what visitors get');
      fixtureCleanup();
      await frames();
    }
  });

  it('loads a settings file, and keeps the draft when the file is bad', async () => {
    const page = await mountPanel();
    const load = (content: string) => page.upload('.json', content);
    load('{"version":1,"fuzziness":0.35}');
    await page.shows('.drawer', 'Loaded mine');
    load('{"fields":["nmae"]}');
    await page.shows('[role=alert]', 'nmae');
    expect(page.draft()).to.eql({ fuzziness: 0.35 });
    await expectAccessible(page.root);
  });

  it('moves between tabs with the arrow keys', async () => {
    const page = await mountPanel();
    (await page.control('Matching')).focus();
    for (const [key, tab] of Object.entries({ ArrowRight: 'Synonyms', End: 'Insights', ArrowLeft: 'Assistant' })) {
      await press(key);
      await until(() => textOf(focused()) === tab && focused().ariaSelected === 'true');
    }
  });

  it('fits a phone in every tab, with the test box still in view at the bottom of one', async () => {
    await setViewport({ width: 320, height: 600 });
    const page = await mountPanel({ synonyms: [['boba', 'bubble tea', 'x'.repeat(80)]] });
    await page.tryQuery('boba');
    for (const tab of ['Synonyms', 'Assistant', 'Insights', 'Matching']) {
      await page.use(tab);
      await until(() => page.all('#tab h3').length);
      const { right } = page.panel.getBoundingClientRect();
      const spilling = page
        .all('button, input, .term')
        .filter((element) => element.getBoundingClientRect().right > right);
      expect(spilling.map((element) => element.outerHTML)).to.eql([]);
    }
    page.all('#stopwords')[0].scrollIntoView({ block: 'end' });
    expect(page.all('#query')[0].getBoundingClientRect().top).to.be.within(0, 100);
  });

  it('is legible on a dark page', async () => {
    const page = await mountPanel({}, `<div style="background:#111;color:#eee">${THREE_TAGS}</div>`);
    await page.tryQuery('pizza');
    await page.use('Name');
    await page.shows('.dropped', 'Out');
    await page.use('Copy embed code');
    await page.control('Embed code');
    await expectAccessible(page.root);
  });

  it('says so when there is no search, in wording that can be replaced', async () => {
    const panel = await fixture(
      `<fuzzy-tuning-panel index="none" messages='{"panel":{"heading":"Réglages"}}'></fuzzy-tuning-panel>`,
    );
    await until(() => textOf(panel.shadowRoot)!.startsWith('Réglages There is no search'));
    await expectAccessible(panel);
  });
});

describe('the boost in the tuning panel', () => {
  beforeEach(startAfresh);

  it('offers the fields of amounts, lifts by the one chosen, and leaves no trace when unset', async () => {
    const data = [
      { id: 1, name: 'Phone case', sold: 12 },
      { id: 2, name: 'Phone 15 Pro black', sold: 5000 },
    ];
    const page = await mountPanel({ data });
    await page.tryQuery('phone');
    await page.use('Matching');
    await page.shows('#boost', 'Highest Sold');
    expect(page.texts('#boost option')).to.eql(['Lift none', 'Highest Sold']);
    const choose = (value: string) =>
      Object.assign(page.all('#boost')[0], { value }).dispatchEvent(new Event('change'));
    choose('sold');
    await page.shows('.hits li:first-child', 'Phone 15 Pro');
    expect(page.draft()).to.eql({ boost: 'sold' });
    choose('');
    await page.shows('.hits li:first-child', 'Phone case');
    expect(page.draft()).to.eql({});
  });
});
