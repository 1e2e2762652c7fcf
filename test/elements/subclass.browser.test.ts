import { expect, fixture } from '@open-wc/testing';
import { css, html, LitElement, ReactiveElement } from 'lit';
import {
  FuzzyDialog,
  FuzzyFilter,
  FuzzyResults,
  FuzzySearch,
  FuzzySort,
  FuzzyTuningPanel,
  FuzzyWhy,
} from '../../src/index.js';
import { mount, PRODUCTS, textOf, until } from './page.js';

describe('a Lit developer', () => {
  it('finds Lit elements', () => {
    for (const Class of [FuzzySearch, FuzzyResults]) expect(Class.prototype).to.be.instanceOf(ReactiveElement);
    for (const Class of [FuzzyFilter, FuzzySort, FuzzyDialog, FuzzyWhy, FuzzyTuningPanel])
      expect(Class.prototype).to.be.instanceOf(LitElement);
  });

  it('gives the box and the list styles, properties, life-cycle methods and templates of their own', async () => {
    const changes: string[] = [];
    class HintedSearch extends FuzzySearch {
      static styles = [
        FuzzySearch.styles,
        css`
          .hint {
            width: 7px;
          }
        `,
      ];
      static properties = { hint: {} };
      willUpdate(changed) {
        changes.push(...changed.keys());
      }
      render() {
        return html`${super.render()}
          <p class="hint">${this.hint}</p>`;
      }
    }
    customElements.define('hinted-search', HintedSearch);
    customElements.define('own-results', class extends FuzzyResults {});
    const root = await fixture(
      '<main><hinted-search hint="Try tea"></hinted-search><own-results show-all></own-results></main>',
    );
    const [box, list] = root.children;
    box.data = PRODUCTS;

    const titles = () => [...list.shadowRoot.querySelectorAll('[part=title]')].map(textOf);
    await until(() => titles().length === PRODUCTS.length);
    box.value = 'buble';
    await until(() => `${titles()}` === 'Bubble tea');
    const hint = box.shadowRoot.querySelector('.hint');
    expect([textOf(hint), getComputedStyle(hint).width]).to.eql(['Try tea', '7px']);
    expect(changes).to.include.members(['hint', 'data', 'value']);
  });

  it('wraps what an optional element renders', async () => {
    class TitledSort extends FuzzySort {
      render() {
        return html`<h2>Order</h2>
          ${super.render()}`;
      }
    }
    customElements.define('titled-sort', TitledSort);
    const page = await mount('<fuzzy-search></fuzzy-search><titled-sort fields="name"></titled-sort>');
    const { shadowRoot } = page.root.querySelector('titled-sort');
    await until(() => shadowRoot.querySelector('h2 + label select'));
    expect(shadowRoot.querySelector('select').options).to.have.length(3);
  });
});
