import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as templates from '../../scripts/build/templates.js';

const minifyTemplates = (code: string) => templates.minifyTemplates(code).toString();

test('styles lose their comments and spacing', () => {
  assert.equal(minifyTemplates('css`\n  /* why */\n  a :hover {\n    margin: 0px;\n  }\n`'), 'css`a :hover{margin:0}`');
});

test('styles with holes or escapes keep them', () => {
  const source = 'css`\n  ${base}\n  a {\n    content: "\\\\2014";\n    margin: ${gap} 0;\n  }\n`';
  assert.equal(minifyTemplates(source), 'css`${base} a{content: "\\\\2014";margin: ${gap} 0;}`');
});

test('markup keeps one space wherever it had some between elements, in nested templates too', () => {
  const source = 'html`<a\n  href=${url}\n  >${list.map(() => html`<b>x</b>\n   <i>y</i>`)}</a\n>`';
  assert.equal(minifyTemplates(source), 'html`<a href=${url}>${list.map(() => html`<b>x</b> <i>y</i>`)}</a>`');
});

test('preformatted markup and untagged templates are left alone', () => {
  for (const source of ['html`<pre>\n  a\n</pre>`', 'const css = `a {\n  color: red;\n}`']) {
    assert.equal(minifyTemplates(source), source);
  }
});
