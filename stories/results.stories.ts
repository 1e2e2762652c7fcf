import type { Meta } from '@storybook/web-components-vite';
import { FuzzySDK } from '../src/index.js';
import { NOT_DATA, STILL_LOADING } from './support/data.js';
import { controlsFor } from './support/manifest.js';
import { create, DARK, inside, RIGHT_TO_LEFT, scene, searchBox, shows, type Story } from './support/scene.js';

const ROW = `<template>
  <span class="place">
    <b>{{Name}}</b> <span>{{Price}}</span>
    <small>{{Cuisine}} · {{Area}} · {{Description}}</small>
  </span>
</template>`;

export default {
  title: 'fuzzy-results',
  argTypes: controlsFor('fuzzy-results'),
  parameters: { query: 'vietnamees' },
  render: (args, { parameters: { query, source, content = '' } }) =>
    scene(
      searchBox({ value: query, index: args.index, 'max-results': 5 }, source),
      Object.assign(create('fuzzy-results', args), { innerHTML: content }),
    ),
  play: () => shows('fuzzy-results', 'Star Anise Kitchen'),
} satisfies Meta;

export const Default: Story = {};

/** The list stays out of sight, and the box shows the progress. */
export const Loading: Story = {
  parameters: { source: STILL_LOADING },
  play: async () => void (await inside('fuzzy-search', '[part=progress][aria-valuenow="60"]')),
};

export const Empty: Story = {
  parameters: { query: 'boba' },
  play: () => shows('fuzzy-results', '“boba”'),
};

/** The list shows errors where there is no `<fuzzy-search>` to do so. */
export const Failed: Story = {
  name: 'Error',
  render: (args) => scene(create('fuzzy-results', { ...args, index: 'no-box' })),
  async play() {
    await FuzzySDK.init({ ...NOT_DATA, index: 'no-box' }).catch(() => {});
    await shows('fuzzy-results', 'Search is not available');
  },
};

export const Popup: Story = {
  args: { popup: true },
  async play() {
    (await inside('fuzzy-search', 'input')).focus();
    await inside('fuzzy-results', ':popover-open');
  },
};

export const Grid: Story = { args: { layout: 'grid', 'detail-fields': 'Area, Price' } };

export const Table: Story = { args: { layout: 'table' } };

export const Faq: Story = { name: 'FAQ', args: { layout: 'faq' } };

export const CustomRow: Story = {
  parameters: { content: ROW },
  play: () => shows('fuzzy-results', 'Vietnamese · Lantern Quarter'),
};

export const Dark: Story = { ...DARK };

export const RightToLeft: Story = { ...RIGHT_TO_LEFT, play: () => shows('fuzzy-results', 'فلافل') };
