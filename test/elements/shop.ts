import { setViewport } from '@web/test-runner-commands';
import { click, mount, textOf, until } from './page.js';

export const GOODS = [
  {
    Name: 'Oak chair',
    Kind: 'Seats',
    Tags: 'wood, indoor',
    Price: '$120.00',
    Added: '31/01/2026 18:30',
    Stocked: 'Yes',
  },
  { Name: 'Pine chair', Kind: 'Seats', Tags: 'outdoor, wood', Price: '$45.50', Added: '01/02/2026', Stocked: 'No' },
  { Name: 'Steel stool', Kind: 'Seats', Tags: 'indoor', Price: '$30.00', Added: '', Stocked: 'yes' },
  { Name: 'Oak table', Kind: 'Tables', Tags: 'indoor, wood', Price: '$1,200.00', Added: '15/12/2025', Stocked: 'Yes' },
  { Name: 'Glass table', Kind: 'Tables', Tags: 'outdoor', Price: '$300.00', Added: '03/03/2026', Stocked: 'No' },
  {
    Name: 'Paper lamp',
    Kind: 'Lights: floor, desk & wall',
    Tags: 'indoor',
    Price: '$18.00',
    Added: '20/01/2026',
    Stocked: 'Yes',
  },
];

export const wide = () => setViewport({ width: 1000, height: 1200 });
export const phone = () => setViewport({ width: 375, height: 700 });

/** A box and its results around these tags, and ways to use them as a visitor does. */
export async function mountShop(
  tags: string,
  { box = '', list = 'show-all', data = GOODS as unknown[], ...rest } = {},
) {
  const page = await mount(`<fuzzy-search ${box}></fuzzy-search>${tags}<fuzzy-results ${list}></fuzzy-results>`, {
    data,
    ...rest,
  });
  const all = (selector: string) =>
    [...page.root.querySelectorAll('*')].flatMap((host) => [
      ...(host.shadowRoot?.querySelectorAll<HTMLInputElement>(selector) ?? []),
    ]);

  /** Waits for an element whose text or name starts so. */
  async function one(selector: string, text = '') {
    const look = () => all(selector).find((element) => (element.ariaLabel ?? textOf(element))!.startsWith(text));
    await until(look, `There is no ${selector} "${text}".`);
    return look()!;
  }

  /** Waits until the elements' texts are these. */
  async function reads(selector: string, expected: string[]) {
    const texts = () => JSON.stringify(all(selector).map(textOf));
    await until(() => texts() === JSON.stringify(expected)).catch(() => {
      throw new Error(`${selector} reads ${texts()}, not ${JSON.stringify(expected)}.`);
    });
  }

  async function use(selector: string, text = '') {
    const element = await one(selector, text);
    await until(() => element.checkVisibility({ visibilityProperty: true }));
    element.scrollIntoView({ block: 'nearest' });
    await Promise.all(all('dialog').flatMap((dialog) => dialog.getAnimations().map(({ finished }) => finished)));
    await click(element);
    return element;
  }

  return {
    ...page,
    all,
    one,
    reads,
    use,
    tick: async (value: string) => (await use('[part=option]', value)).querySelector('input')!,
    lists: (...titles: string[]) => reads('[part=title]', titles),
    offers: (...options: string[]) => reads('[part=option]', options),
  };
}
