import type { Meta } from '@storybook/web-components-vite';
import { controlsFor } from './support/manifest.js';
import { create, inside, scene, searchBox, shows, type Story } from './support/scene.js';
import { commonStates } from './support/states.js';

const states = commonStates('fuzzy-dialog', 'إغلاق');

export default {
  title: 'fuzzy-dialog',
  argTypes: controlsFor('fuzzy-dialog'),
  render(args, { parameters: { query, source } }) {
    const dialog = create('fuzzy-dialog', args);
    dialog.append(
      searchBox({ value: query, index: args.index }, source),
      create('fuzzy-results', { index: args.index, 'show-all': true }),
    );
    return scene(dialog);
  },
  play: () => shows('fuzzy-dialog', 'Close'),
} satisfies Meta;

export const Default: Story = {};

export const Open: Story = {
  async play() {
    (await inside('fuzzy-dialog', 'button')).click();
    await inside('fuzzy-dialog', ':modal');
  },
};

export const Empty: Story = { parameters: { query: 'boba' }, play: () => shows('fuzzy-results', '“boba”') };

export const Loading: Story = { ...states.Loading };

export const Failed: Story = { ...states.Failed, name: 'Error' };

export const Dark: Story = { ...states.Dark };

export const RightToLeft: Story = { ...states.RightToLeft };
