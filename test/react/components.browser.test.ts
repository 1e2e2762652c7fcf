import { expect } from '@open-wc/testing';
import { createContext, createElement as h, createRef, StrictMode, useContext, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { FuzzyFilter, FuzzyResults, FuzzySearch, FuzzySort, Highlight, useFuzzySearch } from '../../src/react/index.js';
import { until } from '../elements/until.js';

const dishes = () => [
  { name: 'Ramen', since: new Date(0) },
  { name: 'Falafel', since: new Date(0) },
];

describe('the React entry', () => {
  let container: HTMLElement;
  let root: Root;
  const draw = (...nodes: ReactNode[]) => flushSync(() => root.render(h(StrictMode, null, ...nodes)));
  const rows = () => [...container.querySelectorAll('[slot^=hit-]')].map((row) => row.innerHTML).join();

  beforeEach(() => (root = createRoot((container = document.body.appendChild(document.createElement('div'))))));
  afterEach(() => {
    root.unmount();
    container.remove();
  });

  it('does not search again for props that are new but equal', async () => {
    const box = createRef<HTMLElementTagNameMap['fuzzy-search']>();
    let answers = 0;
    function App() {
      const [, setResult] = useState<unknown>();
      const onFuzzyResults = (event: CustomEvent) => event.detail.total && ++answers && setResult(event.detail);
      return h(FuzzySearch, { ref: box, data: dishes(), fields: ['name'], value: 'ramne', onFuzzyResults });
    }
    draw(h(App));
    await until(() => answers);
    const { data, fields } = box.current!;
    draw(h(App));
    expect(box.current!.data).to.equal(data);
    expect(box.current!.fields).to.equal(fields);
  });

  it('filters and sorts through its components, and tells their listeners', async () => {
    const heard: unknown[] = [];
    const onFuzzyRefine = ({ detail }: CustomEvent) => heard.push(detail.filters);
    draw(
      h(FuzzySearch, { data: dishes() }),
      h(FuzzyFilter, { field: 'name', onFuzzyRefine }),
      h(FuzzySort, { fields: 'name' }),
      h(FuzzyResults, { layout: 'grid', renderHit: (hit) => hit.item.name }),
    );
    const inside = (tag: string, selector: string) =>
      container.querySelector(tag)!.shadowRoot!.querySelector<HTMLElement>(selector);
    await until(() => inside('fuzzy-filter', '[value=Ramen]') && inside('fuzzy-sort', '[value=-name]'));
    inside('fuzzy-filter', '[value=Ramen]')!.click();
    await until(() => rows() === 'Ramen');
    expect(heard).to.deep.equal([{ name: ['Ramen'] }]);
  });

  it('draws rows inside the app’s own tree, and follows new data', async () => {
    const Currency = createContext('');
    const Row = ({ hit }) => [h(Highlight, { key: 0, hit, field: 'name' }), useContext(Currency)];
    const app = (data: unknown) =>
      h(
        Currency.Provider,
        { value: ' €' },
        h(FuzzySearch, { index: 'menu', data, value: 'ramen' }),
        h(FuzzyResults, { index: 'menu', renderHit: (hit) => h(Row, { hit }) }),
      );
    draw(app(dishes()));
    await until(() => rows() === '<mark>Ramen</mark> €');
    draw(app([{ name: 'Miso ramen' }]));
    await until(() => rows() === 'Miso <mark>ramen</mark> €');
  });

  it('draws the current hits in a list that is mounted late', async () => {
    let total = 0;
    const box = h(FuzzySearch, { data: dishes(), value: 'falafle', onFuzzyResults: (e) => (total = e.detail.total) });
    draw(box, null);
    await until(() => total);
    draw(box, h(FuzzyResults<{ name: string }>, { renderHit: (hit) => hit.item.name }));
    expect(rows()).to.equal('Falafel');
  });

  it('writes the props that the elements read as attributes, and removes those that turn false', () => {
    draw(h(FuzzySearch, { anonymize: true, inPlace: true, name: 'q' }));
    expect(container.firstElementChild!.matches('[name=q][in-place][anonymize]')).to.be.true;
    draw(h(FuzzySearch, { anonymize: false, inPlace: false }));
    expect(container.firstElementChild!.matches('[in-place],[anonymize]')).to.be.false;
  });

  it('indexes in the hook only when the records change', () => {
    let reads = 0;
    const accessors = { label: (dish) => ++reads && dish.name };
    const List = ({ records, query, fuzziness }) =>
      useFuzzySearch(records, query, { fields: ['label'], accessors, fuzziness }).total;
    const totalFor = (records: unknown[], query: string, fuzziness: number) => {
      reads = 0;
      draw(h(List, { records, query, fuzziness }));
      return container.textContent;
    };
    expect(totalFor(dishes(), 'falafle', 0.65)).to.equal('1');
    expect(totalFor(dishes(), 'falafle', 0)).to.equal('0');
    expect(reads).to.equal(0);
    expect(totalFor([{ name: 'Falafle' }], 'falafle', 0)).to.equal('1');
    expect(reads).to.be.above(0);
  });

  it('takes records that refer to themselves', () => {
    const List = () => {
      const dish = { name: 'Ramen', menu: [] as unknown[] };
      dish.menu.push(dish);
      return useFuzzySearch([dish], 'ramen', { fields: ['name'] }).total;
    };
    draw(h(List));
    draw(h(List));
    expect(container.textContent).to.equal('1');
  });
});
