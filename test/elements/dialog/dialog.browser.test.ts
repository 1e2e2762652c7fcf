import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { click, expectAccessible, focused, mount, press, record, TWO_TAGS, type, until } from '../page.js';
import { wide } from '../shop.js';

async function mountDialog(attributes = '') {
  const page = await mount(
    `<div style="color:#fff;background:#111"><fuzzy-dialog ${attributes}>${TWO_TAGS}</fuzzy-dialog></div>`,
  );
  const { shadowRoot } = page.root.querySelector('fuzzy-dialog')!;
  await until(() => shadowRoot!.querySelector('dialog'));
  return { ...page, dialog: shadowRoot!.querySelector('dialog')!, opener: shadowRoot!.querySelector('button')! };
}

async function withKey(modifier: string, key: string) {
  await sendKeys({ down: modifier });
  await press(key);
  await sendKeys({ up: modifier });
}

describe('<fuzzy-dialog>', () => {
  beforeEach(wide);

  it('is a button that opens a modal search, in the page’s colours and not its header’s', async () => {
    const page = await mountDialog();
    await expectAccessible(page.root);
    expect(page.search.checkVisibility()).to.equal(false);
    await click(page.opener);
    expect(page.dialog.matches(':modal')).to.equal(true);
    expect(focused()).to.equal(page.input());
    expect(getComputedStyle(page.input()).color).to.equal(getComputedStyle(document.body).color);
    await page.ask('shirt');
    await Promise.all(page.dialog.getAnimations().map(({ finished }) => finished));
    await expectAccessible(page.root);
  });

  it('opens with Ctrl+K and ⌘K, and one Escape closes it and gives the focus back', async () => {
    const page = await mountDialog();
    page.opener.focus();
    for (const modifier of ['Control', 'Meta']) {
      await withKey(modifier, 'k');
      await type('tea');
      expect([page.dialog.open, page.input().value]).to.deep.equal([true, 'tea']);
      await press('Escape');
      expect(page.dialog.open).to.equal(false);
      expect(focused()).to.equal(page.opener);
    }
  });

  it('takes another shortcut', async () => {
    const page = await mountDialog('shortcut="/"');
    await press('/');
    expect([page.dialog.open, page.input().value]).to.deep.equal([true, '']);
  });

  it('opens the first result with one Enter, and closes for a link to this very page', async () => {
    const page = await mountDialog();
    const chosen = record(page.root, 'fuzzy-select');
    await click(page.opener);
    await type('bubble');
    await press('Enter');
    await until(() => !page.dialog.open);
    expect(chosen.map(({ hit }) => hit.item.name)).to.deep.equal(['Bubble tea']);
    expect(location.hash).to.equal('#tea');
  });

  it('closes for a click outside it', async () => {
    const page = await mountDialog();
    await click(page.opener);
    await sendMouse({ type: 'click', position: [5, 1000] });
    expect(page.dialog.open).to.equal(false);
  });
});
