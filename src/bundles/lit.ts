// Stands in for "lit" in the add-ons, whose own index brings LitElement whether it is used or not.
export { css } from '@lit/reactive-element/css-tag.js';
export { html, noChange, nothing, render, svg } from 'lit-html';
