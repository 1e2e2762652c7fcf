import { parseLenientJson } from '../../src/data/formats/lenient-json.js';
import { partsOf } from '../../src/tuning/tuning.js';
import { readKeptSource } from '../sources.js';
import { describeData, newId, PROJECT_VERSION, readProject, type ProjectWithData } from './project.js';

const FORMAT = 'fuzzy-mini-sdk project';

export const projectFileName = (name: string): string => `${name.replace(/[\\/:*?"<>|]+/g, '-')}.fuzzy-project.json`;

/** It holds every column, so that nothing is lost, and is therefore no file to publish. */
export function writeProjectFile({ project, source }: ProjectWithData): string {
  const { name, startingLook, tuning, ticks, choices } = project;
  const file = { format: FORMAT, version: PROJECT_VERSION, name, startingLook, tuning, ticks, choices, source };
  return JSON.stringify(file);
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
  const source = readKeptSource(file.source);
  const ids = { id: newId(), dataId: newId(), earlierDataId: undefined };
  return { project: { ...readProject(file), ...ids, about: describeData(source) }, source };
}
