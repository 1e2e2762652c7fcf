import { counted } from '../../src/elements/tuning-panel/messages.js';
import { PLAIN_LOOK, readLook, type Look } from '../../src/tuning/look/look.js';
import { partsOf, readTuning, type Tuning } from '../../src/tuning/tuning.js';
import { startingColumns, type Ticks } from '../columns/ticks.js';
import { readChoices, type Choices } from '../publish/choices.js';
import type { Source } from '../sources.js';

/** Of a project, in the browser and in a file. */
export const PROJECT_VERSION = 1;

/** All that a maker has decided about one search. Its data is large and seldom changes, so it is kept apart. */
export interface Project {
  id: string;
  name: string;
  dataId: string;
  /** The data in a few words, for the list. */
  about: string;
  /** The data that the last update replaced. */
  earlierDataId?: string;
  /** What the panel's look overrides. It is fixed at the start, so that an update changes no look. */
  startingLook: Look;
  tuning: Tuning;
  ticks: Ticks;
  choices: Choices;
}

export interface ProjectWithData {
  project: Project;
  source: Source;
  /** The projects that `choices.joined` names, as far as they are at hand. */
  joined?: ProjectWithData[];
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

export const sampleId = (name: string): string => `sample:${name}`;
export const isSample = ({ id }: Project): boolean => id.startsWith(sampleId(''));

/** Without its ending, and without what a browser or a desktop adds to tell copies apart. */
export const baseName = (file: string): string =>
  file.replace(/\.\w{2,6}$/, '').replace(/( ?\(\d+\)|( -)? copy( \d+)?)+$/i, '') || file;

export function describeData({ site, url, records }: Source): string {
  if (site) return 'Whole site';
  if (!records.length) return url ? 'A link' : 'Needs its data';
  return counted(records.length, 'record') + (url ? ', by link' : '');
}

/** What follows from a project's first data. The samples, which are there to be searched, start as plain lists. */
export function startOn(source: Source, tuning: Tuning): Pick<Project, 'ticks' | 'startingLook'> {
  const { records, credit, descriptionField, site } = source;
  const { ticks, look } = startingColumns(source, tuning);
  // Listing every page would have each visitor read the whole site.
  if (site || !records.length) return { ticks, startingLook: PLAIN_LOOK };
  if (credit) return { ticks, startingLook: { ...PLAIN_LOOK, description: descriptionField, showAll: true } };
  return { ticks, startingLook: look };
}

export function newProject(source: Source, given: Partial<Project> = {}): Project {
  const { tuning = readTuning() } = given;
  return {
    id: newId(),
    name: source.url ? source.name : baseName(source.name),
    dataId: newId(),
    about: describeData(source),
    ...startOn(source, tuning),
    tuning,
    choices: readChoices(),
    ...given,
  };
}

/** A project from storage or a file, less whatever is damaged. */
export function readProject(stored: unknown): Project {
  const { id, name, dataId, about, earlierDataId, startingLook, tuning, ticks, choices } = partsOf(stored);
  return {
    id: `${id}`,
    name: typeof name === 'string' && name.trim() ? name : 'My search',
    dataId: `${dataId}`,
    about: `${about ?? ''}`,
    earlierDataId: typeof earlierDataId === 'string' ? earlierDataId : undefined,
    startingLook: readLook(startingLook) ?? PLAIN_LOOK,
    tuning: readTuning(tuning),
    ticks: Object.fromEntries(Object.entries(partsOf(ticks)).map(([column, tick]) => [column, tick === true])),
    choices: readChoices(choices),
  };
}
