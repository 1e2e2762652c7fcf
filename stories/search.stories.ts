import type { Meta } from '@storybook/web-components-vite';
import { NOT_DATA, STILL_LOADING } from './support/data.js';
import { controlsFor } from './support/manifest.js';
import { create, DARK, inside, RIGHT_TO_LEFT, scene, searchBox, shows, type Story } from './support/scene.js';

export default {
  title: 'fuzzy-search',
  argTypes: controlsFor('fuzzy-search'),
  args: { value: 'dumplngs', 'max-results': 5 },
  render: (args, { parameters }) =>
    scene(searchBox(args, parameters.source), create('fuzzy-results', { index: args.index })),
  play: () => shows('fuzzy-results', 'Soup dumplings'),
} satisfies Meta;

export const Default: Story = {};

export const Loading: Story = {
  parameters: { source: STILL_LOADING },
  play: async () => void (await inside('fuzzy-search', '[part=progress][aria-valuenow="60"]')),
};

export const Empty: Story = {
  args: { value: '', placeholder: 'A dish or a cuisine', shortcut: '/' },
  play: async () => void (await inside('fuzzy-search', '[part=shortcut]')),
};

export const Failed: Story = {
  name: 'Error',
  parameters: { source: NOT_DATA },
  play: () => shows('fuzzy-search', 'Search is not available'),
};

export const Disabled: Story = {
  args: { value: '', disabled: true },
  play: async () => void (await inside('fuzzy-search', 'input:disabled')),
};

export const Dark: Story = { ...DARK };

export const RightToLeft: Story = {
  ...RIGHT_TO_LEFT,
  args: { value: RIGHT_TO_LEFT.parameters.query },
  play: () => shows('fuzzy-results', 'فلافل'),
};
