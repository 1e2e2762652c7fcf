import { expect, fixture } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import {
  click,
  expectAccessible,
  fileUrl,
  focused,
  heldBackend,
  press,
  PRODUCTS,
  record,
  textOf,
  type,
  until,
  view,
} from '../page.js';

const HELP = [
  { question: 'Shirt sizes', answer: 'Measure your chest.' },
  { question: 'Returns', answer: 'Send a shirt back within a month.' },
];
const PAGES = [{ title: 'About us', text: 'Two tailors.' }];

async function mountHeader(list = '', box = '', sources: Record<string, object> = {}) {
  const given = { Products: { data: PRODUCTS }, Help: { data: HELP }, Pages: { data: PAGES }, ...sources };
  const root = await fixture<HTMLElement>('<main></main>');
  const holder = document.createElement('div');
  const tags = Object.keys(given).map((label) => `<fuzzy-source label="${label}"></fuzzy-source>`);
  holder.innerHTML = `<fuzzy-search ${box}>${tags.join('')}</fuzzy-search><fuzzy-results hide-why ${list}></fuzzy-results>`;
  holder.querySelectorAll('fuzzy-source').forEach((source, at) => Object.assign(source, Object.values(given)[at]));
  root.append(holder);
  const page = view(root);
  const lists = () =>
    page.parts('group').filter((group) => !group.shadowRoot!.querySelector<HTMLElement>('[part=panel]')?.hidden);
  const inGroup = (group: Element, part: string) => [
    ...group.shadowRoot!.querySelectorAll<HTMLElement>(`[part=${part}]`),
  ];
  const groups = () =>
    lists().map(
      (group) => `${inGroup(group, 'label').map(textOf)}: ${inGroup(group, 'title').map(textOf).sort().join(', ')}`,
    );
  const shows = (...expected: string[]) =>
    until(() => `${groups()}` === `${expected}`).catch(() => expect(groups()).to.eql(expected));
  return { ...page, lists, inGroup, shows };
}

const SHIRTS = 'Products: Blue shirt, Green shirt, Red shirt';

beforeEach(async () => {
  localStorage.clear();
  await setViewport({ width: 900, height: 900 });
});

describe('<fuzzy-source>', () => {
  it('leaves an empty group out, and puts the group with the best hit first', async () => {
    const page = await mountHeader();
    await page.ask('shirt sizes');
    await until(() => textOf(page.lists()[0] && page.inGroup(page.lists()[0], 'title')[0]) === 'Shirt sizes');
    await page.ask('tailors');
    await page.shows('Pages: About us');
    await page.ask('zzzqq');
    await until(() => textOf(page.part('empty'))?.includes('“zzzqq”'));
    await page.shows();
  });

  it('crosses the groups by arrow keys, names each list and gives one count', async () => {
    const page = await mountHeader('popup');
    await page.ask('shirt');
    await until(() => page.lists().length === 2 && page.regions().some((region) => textOf(region) === '5 results'));
    expect(page.lists().flatMap((group) => [...group.shadowRoot!.querySelectorAll('[aria-live]')])).to.eql([]);
    expect(page.lists().map((group) => page.inGroup(group, 'list')[0].ariaLabel)).to.have.members(['Products', 'Help']);
    await expectAccessible(page.root);
    const links = page.lists().flatMap((group) => page.inGroup(group, 'link'));
    for (const link of links) {
      await press('ArrowDown');
      expect(focused() === link).to.equal(true);
    }
    for (let left = links.length; left; left--) await press('ArrowUp');
    expect(focused() === page.input()).to.equal(true);
  });

  it('tells the page once which source a chosen hit is from', async () => {
    const page = await mountHeader('popup');
    const chosen = record(page.root, 'fuzzy-select');
    await page.ask('returns');
    await page.shows('Help: Returns');
    await press('Enter');
    await until(() => chosen.length);
    expect(chosen.map(({ hit, index }) => [hit.source, hit.item.question, index])).to.eql([['Help', 'Returns', '']]);
    expect(page.isOpen()).to.equal(false);
  });

  it('does not wait for a slow source, and adds its group when that answers', async () => {
    const backend = heldBackend();
    const page = await mountHeader('', '', { Help: { backend } });
    page.search.value = 'shirt';
    await page.shows(SHIRTS);
    backend.asked.at(-1)!.answer('Late shirt');
    await until(() => page.lists().length === 2);
  });

  it('carries on without a source that fails, and names it', async () => {
    const page = await mountHeader('', '', { Help: { src: fileUrl('name\nCap\n"Hat') } });
    page.search.value = 'shirt';
    await page.shows(SHIRTS);
    const errors = () => page.parts('group').flatMap((group) => page.inGroup(group, 'error').map(textOf));
    await until(() => errors()[0]?.startsWith('Help: Search is not available'));
  });

  it('gives each source the box’s settings, under its own', async () => {
    const Help = { data: HELP, config: { synonyms: [['refund', 'returns']] } };
    const page = await mountHeader('', `synonyms='[["boba", "bubble tea"]]'`, { Help });
    await page.ask('boba');
    await page.shows('Products: Bubble tea');
    await page.ask('refund');
    await page.shows('Help: Returns');
  });

  it('drops the group of a source that leaves the page', async () => {
    const page = await mountHeader();
    await page.ask('shirt');
    await until(() => page.lists().length === 2);
    page.root.querySelector('[label=Help]')!.remove();
    await page.shows(SHIRTS);
  });
});

describe('the rows around the results', () => {
  const offers = (page) => page.parts('suggestion').map(textOf);
  /** The addresses of the links that are followed, which they then are not. */
  function followed(root: Element) {
    const addresses: string[] = [];
    root.addEventListener('click', (event) => {
      const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      if (link) addresses.push(link.href.replace(location.origin, ''));
      if (link) event.preventDefault();
    });
    return addresses;
  }

  it('Enter takes a rule’s page, or else the results page with the query', async () => {
    const rules = [
      { when: 'returns', goTo: '/returns', label: 'Our <b>policy</b>' },
      { when: 'tea', goTo: 'javascript:alert(1)' },
    ];
    const page = await mountHeader('popup see-all="/find?in=all"', `rules='${JSON.stringify(rules)}'`);
    const addresses = followed(page.root);
    await page.ask('retruns');
    await until(() => textOf(page.part('go-to')) === 'Our <b>policy</b>');
    await expectAccessible(page.root);
    await press('Enter');
    await until(() => addresses.length === 1);
    await page.ask('tea & milk');
    await press('Enter');
    await until(() => addresses.length === 2);
    expect(addresses).to.eql(['/returns', '/find?in=all&q=tea+%26+milk']);
    expect(page.parts('go-to').length).to.equal(0);
    await page.ask('tailors');
    await page.shows('Pages: About us');
    await click(page.inGroup(page.lists()[0], 'link')[0]);
    expect(addresses[2]).to.equal('/find?in=all&q=tailors');
  });

  it('offers the maker’s list, completions that have results, and recent searches that can be removed', async () => {
    const page = await mountHeader('popup', 'suggest="linen, bumblebee"');
    followed(page.root);
    await page.search.updateComplete;
    await click(page.input());
    await until(() => `${offers(page)}` === 'linen,bumblebee' && page.isOpen());
    await expectAccessible(page.root);
    await type('bu');
    await until(() => offers(page).includes('bubble') && !offers(page).includes('bumblebee'));
    await click(page.parts('suggestion').find((row) => textOf(row) === 'bubble')!);
    await page.shows('Products: Bubble tea');
    expect(page.input().value).to.equal('bubble');
    await click(page.part('clear'));
    await until(() => `${offers(page)}` === 'bubble,linen,bumblebee');
    await click(page.part('forget'));
    await until(() => `${offers(page)}` === 'linen,bumblebee');
    expect(JSON.stringify({ ...localStorage })).not.to.include('bubble');
  });
});
