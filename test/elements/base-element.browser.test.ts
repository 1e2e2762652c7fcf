import { expect, fixture } from '@open-wc/testing';
import { BaseElement } from '../../src/elements/base-element.js';
import { css } from '../../src/elements/css.js';

class Parent extends BaseElement {
  static styles = css`
    :host {
      width: 7px;
    }
  `;
  static properties = { plain: {}, json: { type: Object } };
}

function defineChild(tag: string) {
  const changes: string[][] = [];
  class Child extends Parent {
    static properties = { longName: { type: Object }, hidden2: { attribute: false } };
    update(changed: Set<string>) {
      changes.push([...changed].filter(Boolean));
    }
  }
  customElements.define(tag, Child);
  return { changes, Child };
}

describe('the base element', () => {
  it('reads its own and inherited attributes, takes its styles, and draws once for several changes', async () => {
    const { changes, Child } = defineChild('base-a');
    const element = await fixture('<base-a plain="x" json="[1]" long-name="2"></base-a>');
    expect(Child.observedAttributes).to.eql(['plain', 'json', 'long-name']);
    expect([element.plain, element.json, element.longName]).to.eql(['x', [1], 2]);
    expect(getComputedStyle(element).width).to.equal('7px');
    Object.assign(element, { plain: 'x', json: {}, longName: 3 });
    await element.updateComplete;
    expect(changes.slice(1)).to.eql([['json', 'longName']]);
  });

  it('keeps a property that was set before its tag was defined', async () => {
    const element = Object.assign(await fixture('<base-b plain="attribute"></base-b>'), { plain: 'early' });
    const { changes } = defineChild('base-b');
    await element.updateComplete;
    expect(element.plain).to.equal('early');
    element.plain = 'late';
    await element.updateComplete;
    expect(changes.at(-1)).to.eql(['plain']);
  });

  it('waits for the page before it draws, and tells its controllers of each step', async () => {
    const { changes } = defineChild('base-c');
    const element = document.createElement('base-c');
    const steps: string[] = [];
    const hooks = ['hostConnected', 'hostUpdate', 'hostUpdated', 'hostDisconnected'];
    element.addController(Object.fromEntries(hooks.map((hook) => [hook, () => steps.push(hook)])));
    (await fixture('<div></div>')).append(element);
    expect(changes).to.eql([]);
    await element.updateComplete;
    element.remove();
    expect(steps).to.eql(hooks);
  });
});
