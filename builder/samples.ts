import { toRecords } from '../src/data/records.js';
import type { ParsedRecords } from '../src/data/types.js';
import { readShipped } from './shipped.js';
import type { Source } from './sources.js';

export interface Sample extends Omit<Source, keyof ParsedRecords> {
  file: string;
  about: string;
}

export const SAMPLES: Sample[] = [
  {
    name: 'Films',
    about: 'Titles and directors',
    file: 'samples/films.json',
    settings: {},
    examples: ['godfahter', 'jurasic prak', 'lotr', 'speilberg'],
    descriptionField: 'Director',
    credit: 'The films are from vega-datasets.',
  },
  {
    name: 'Dining guide',
    about: 'No synonyms yet',
    file: 'samples/places.csv',
    settings: { fields: ['Name', 'Cuisine', 'Description', 'Area'] },
    examples: ['dumplngs', 'vietnamees cofee', 'boba'],
    credit: 'The dining guide is model-written, and its places are invented.',
  },
];

export async function readSample(sample: Sample): Promise<Source> {
  return { ...sample, ...toRecords(await readShipped(sample.file)) };
}
