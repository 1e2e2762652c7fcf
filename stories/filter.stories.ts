import type { Meta } from '@storybook/web-components-vite';
import { controlsFor } from './support/manifest.js';
import { create, scene, searchBox, shows, type Story } from './support/scene.js';
import { commonStates } from './support/states.js';

const states = commonStates('fuzzy-filter', 'إلى');

export default {
  title: 'fuzzy-filter',
  argTypes: controlsFor('fuzzy-filter'),
  render: (args, { parameters: { query, source } }) =>
    scene(
      searchBox({ value: query, index: args.index, 'max-results': 5 }, source),
      create('fuzzy-filter', args),
      create('fuzzy-results', { index: args.index, 'show-all': true }),
    ),
  play: () => shows('fuzzy-filter', 'Street food'),
} satisfies Meta;

export const Default: Story = {};

export const LongList: Story = { args: { field: 'Cuisine' }, play: () => shows('fuzzy-filter', 'Show') };

export const Empty: Story = { parameters: { query: 'boba' }, play: () => shows('fuzzy-results', '“boba”') };

export const Loading: Story = { ...states.Loading };

export const Failed: Story = { ...states.Failed, name: 'Error' };

export const Dark: Story = { ...states.Dark };

export const RightToLeft: Story = { ...states.RightToLeft };
