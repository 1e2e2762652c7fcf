import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { merge } from '../../src/tuning/merge.js';
import { readKeptSource, type Source } from '../sources.js';
import { PROJECT_VERSION, readProject, type Project, type ProjectWithData } from './project.js';

/** Not the search's own database, which is a cache and evicts. */
const DATABASE = 'fuzzy-mini-sdk.builder';
/** Opening can hang, as when another tab holds up a deletion. */
const OPEN_TIMEOUT_MS = 10_000;

interface Schema extends DBSchema {
  projects: { key: string; value: Project & { version: number } };
  /** By `dataId`. */
  data: { key: string; value: Source };
  notes: { key: 'last opened' | 'migrated'; value: string };
}

const STORES = ['projects', 'data', 'notes'] as const;
type Writing = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

let opening: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  return (opening ??= new Promise<IDBPDatabase<Schema>>((resolve, reject) => {
    setTimeout(reject, OPEN_TIMEOUT_MS, new Error('Storage did not answer.'));
    openDB<Schema>(DATABASE, 1, {
      upgrade: (db) => STORES.forEach((name) => db.createObjectStore(name)),
      terminated: () => (opening = undefined),
    }).then(resolve, reject);
  }));
}

/** Resolves only once all of it is stored. Full storage often shows no sooner. */
async function write<Result>(act: (transaction: Writing) => Promise<Result>): Promise<Result> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const [result] = await Promise.all([act(transaction), transaction.done]);
  return result;
}

const dataIdsOf = (project?: Project): string[] => [project?.dataId, project?.earlierDataId].flatMap((id) => id ?? []);

async function put(transaction: Writing, project: Project, data: Map<string, Source>): Promise<void> {
  const store = transaction.objectStore('data');
  for (const id of dataIdsOf(project))
    if (data.has(id) && !(await store.getKey(id))) await store.put(data.get(id)!, id);
  await transaction.objectStore('projects').put({ version: PROJECT_VERSION, ...project }, project.id);
}

/** Those of a later release are left as they are. */
export async function listProjects(): Promise<Project[]> {
  const stored = await (await database()).getAll('projects');
  return stored.filter(({ version }) => version === PROJECT_VERSION).map(readProject);
}

export async function readStored(id: string): Promise<Project | undefined> {
  const stored = await (await database()).get('projects', id);
  return stored && readProject(stored);
}

export async function readData(dataId: string): Promise<Source | undefined> {
  const stored = await (await database()).get('data', dataId);
  return stored && readKeptSource(stored);
}

/** Stores what has changed since `base`, on top of whatever another tab has stored meanwhile, and gives the result. */
export function saveProject(base: Project, mine: Project, data: Map<string, Source>): Promise<Project> {
  return write(async (transaction) => {
    const stored = await transaction.objectStore('projects').get(mine.id);
    const theirs = stored && readProject(stored);
    let merged = theirs ? merge(base, mine, theirs) : mine;
    // Both tabs brought data, so the other's is what there is to go back to.
    if (theirs && merged.dataId !== theirs.dataId) merged = { ...merged, earlierDataId: theirs.dataId };
    await put(transaction, merged, data);
    for (const id of dataIdsOf(theirs))
      if (!dataIdsOf(merged).includes(id)) await transaction.objectStore('data').delete(id);
    return merged;
  });
}

export function deleteProject(id: string): Promise<void> {
  return write(async (transaction) => {
    const projects = transaction.objectStore('projects');
    for (const dataId of dataIdsOf(await projects.get(id))) await transaction.objectStore('data').delete(dataId);
    await projects.delete(id);
  });
}

export const readNote = async (name: Schema['notes']['key']): Promise<string | undefined> =>
  (await database()).get('notes', name);

export const noteOpened = async (id: string): Promise<unknown> => (await database()).put('notes', id, 'last opened');

/** All of them or none, and only once, however many tabs try. */
export function addMigrated(projects: ProjectWithData[], lastOpened?: string): Promise<void> {
  return write(async (transaction) => {
    const notes = transaction.objectStore('notes');
    if (await notes.get('migrated')) return;
    for (const { project, source } of projects) await put(transaction, project, new Map([[project.dataId, source]]));
    if (lastOpened) await notes.put(lastOpened, 'last opened');
    await notes.put('0.3', 'migrated');
  });
}
