// Stands in for "lit" in the scripts, so that add-ons can take the base class from the main script.
export { css, ReactiveElement } from '@lit/reactive-element';
export { LitElement } from 'lit-element/lit-element.js';
export { html, noChange, nothing, render, svg } from 'lit-html';
