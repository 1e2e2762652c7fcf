import type { Meta } from '@storybook/web-components-vite';
import { controlsFor } from './support/manifest.js';
import { create, scene, searchBox, shows, type Story } from './support/scene.js';
import { commonStates } from './support/states.js';

const states = commonStates('fuzzy-sort', 'ترتيب حسب');

export default {
  title: 'fuzzy-sort',
  argTypes: controlsFor('fuzzy-sort'),
  render: (args, { parameters: { query, source } }) =>
    scene(
      searchBox({ value: query, index: args.index, 'max-results': 5 }, source),
      create('fuzzy-sort', args),
      create('fuzzy-results', { index: args.index, 'show-all': true }),
    ),
  play: () => shows('fuzzy-sort', 'Name: A to Z'),
} satisfies Meta;

export const Default: Story = {};

export const Empty: Story = { parameters: { query: 'boba' }, play: () => shows('fuzzy-results', '“boba”') };

export const Loading: Story = { ...states.Loading };

export const Failed: Story = { ...states.Failed, name: 'Error' };

export const Dark: Story = { ...states.Dark };

export const RightToLeft: Story = { ...states.RightToLeft };
