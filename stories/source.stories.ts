import type { Meta } from '@storybook/web-components-vite';
import { PLACES } from './support/data.js';
import { controlsFor } from './support/manifest.js';
import { create, DARK, RIGHT_TO_LEFT, scene, shows, type Story } from './support/scene.js';
import { commonStates } from './support/states.js';

const { Loading, Failed } = commonStates('fuzzy-source', '');

/** Model-written. */
const HELP = [
  { Question: 'Can I book a table for tea?', Answer: 'Yes, up to a month ahead.' },
  { Question: 'Which places deliver?', Answer: 'Those with a bicycle beside their name.' },
];

export default {
  title: 'fuzzy-source',
  argTypes: controlsFor('fuzzy-source'),
  args: { label: 'Places' },
  render(args, { parameters: { query = 'tea', source = { data: PLACES } } }) {
    const box = create('fuzzy-search', { value: query });
    box.append(Object.assign(create('fuzzy-source', args), args.src ? {} : source));
    box.append(Object.assign(create('fuzzy-source', { label: 'Help' }), { data: HELP }));
    return scene(box, create('fuzzy-results'));
  },
  play: () => shows('fuzzy-results', 'Can I book a table'),
} satisfies Meta;

export const Default: Story = {};

export const Empty: Story = { parameters: { query: 'boba' }, play: () => shows('fuzzy-results', '“boba”') };

export const OneLoading: Story = { name: 'Loading', parameters: Loading.parameters };

export const OneFailed: Story = {
  name: 'Error',
  parameters: Failed.parameters,
  play: () => shows('fuzzy-results', 'Places:'),
};

export const Dark: Story = { ...DARK };

export const RightToLeft: Story = {
  ...RIGHT_TO_LEFT,
  args: { label: 'أطباق' },
  play: () => shows('fuzzy-results', 'أطباق'),
};
