// Stands in for "lit" in the scripts, whose own index brings lit-html and LitElement whether they are used or not.
export { css, ReactiveElement } from '@lit/reactive-element';
export { html, noChange, nothing, render, svg } from 'lit-html';
