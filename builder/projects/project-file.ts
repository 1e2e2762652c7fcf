import { parseLenientJson } from '../../src/data/formats/lenient-json.js';
import { partsOf } from '../../src/tuning/tuning.js';
import { readKeptSource } from '../sources.js';
import { describeData, newId, PROJECT_VERSION, readProject, type ProjectWithData } from './project.js';

const FORMAT = 'fuzzy-mini-sdk project';

export const projectFileName = (name: string): string => `${name.replace(/[\\/:*?"<>|]+/g, '-')}.fuzzy-project.json`;

function savedParts({ project, source }: ProjectWithData): object {
  const { name, startingLook, tuning, ticks, choices } = project;
  return { name, startingLook, tuning, ticks, choices, source };
}

/** It holds every column, so that nothing is lost, and is therefore no file to publish. */
export function writeProjectFile(kept: ProjectWithData): string {
  const joined = Object.fromEntries(kept.joined?.map((other) => [other.project.id, savedParts(other)]) ?? []);
  return JSON.stringify({ format: FORMAT, version: PROJECT_VERSION, ...savedParts(kept), joined });
}

function readParts(parts: Record<string, unknown>): ProjectWithData {
  const source = readKeptSource(parts.source);
  const project = {
    ...readProject(parts),
    id: newId(),
    dataId: newId(),
    earlierDataId: undefined,
    about: describeData(source),
  };
  const saved = partsOf(parts.joined);
  const entries = project.choices.joined.filter(({ id }) => Object.hasOwn(saved, id));
  const joined = entries.map(({ id }) => readParts(partsOf(saved[id])));
  project.choices.joined = entries.map(({ label }, at) => ({ id: joined[at].project.id, label }));
  return { project, source, joined };
}

/** Even one that was cut short, which must not pass for data. */
export const isProjectFile = (text: string): boolean => new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text);

/** Always a new project, so that opening a file replaces nothing. */
export function readProjectFile(text: string): ProjectWithData {
  let file: Record<string, unknown>;
  try {
    file = partsOf(parseLenientJson(text));
  } catch {
    throw new Error('This project file is damaged or cut short. Save it again from the browser that has the project.');
  }
  if (Number(file.version) > PROJECT_VERSION)
    throw new Error('This project was saved by a newer builder. Open it with that one.');
  return readParts(file);
}
