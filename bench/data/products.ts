import { seededRandom } from '../random.js';

// The word lists are model-written.
const BRANDS = 'Aldric Borealis Cobalt Dunmore Everly Fjord Granta Halden Isolde Juniper Kestrel Lumen'.split(' ');
const MATERIALS = 'oak walnut steel copper linen wool ceramic glass bamboo leather marble cotton'.split(' ');
const COLOURS = 'red blue green black white grey amber olive navy ivory'.split(' ');
const THINGS = {
  Kitchen: 'kettle saucepan teapot colander grater skillet whisk jug',
  Furniture: 'chair table stool bench bookcase desk cabinet sideboard',
  Lighting: 'lamp pendant lantern sconce spotlight',
  Textiles: 'blanket cushion curtain rug towel apron',
  Garden: 'planter trowel hammock parasol trellis',
};
const WORDS = (
  'sturdy light compact classic modern handmade washable stackable foldable polished brushed rustic slim deep wide ' +
  'for with and small large everyday guests rooms gifts outdoor indoor finish handle base edge grain lasting easy clean'
).split(' ');

/** A made-up catalogue. `wanted` stands once among them. */
export function products(count: number, wanted: string): Record<string, string>[] {
  const { pick, below } = seededRandom(11);
  return Array.from({ length: count }, (_, at) => {
    const [category, things] = pick(Object.entries(THINGS));
    const brand = pick(BRANDS);
    const name = `${brand} ${pick(COLOURS)} ${pick(MATERIALS)} ${pick(things.split(' '))} ${100 + below(900)}`;
    return {
      Product: at === count >> 1 ? wanted : name,
      Brand: brand,
      Category: category,
      Price: `$${5 + below(400)}.${pick(['00', '50', '99'])}`,
      Description: Array.from({ length: 12 + below(10) }, () => pick(WORDS)).join(' '),
    };
  });
}
