import { openDB } from 'idb';
import { recall, storedKeys } from '../../src/elements/storage.js';
import { listFields } from '../../src/engine/fields.js';
import { isSame, merge } from '../../src/tuning/merge.js';
import { partsOf, readTuning, type Tuning } from '../../src/tuning/tuning.js';
import { readChoices, type Choices } from '../publish/choices.js';
import { readSample, SAMPLES } from '../samples.js';
import { emptySource, PASTED, readKeptSource, type Source } from '../sources.js';
import { newProject, sampleId, type Project, type ProjectWithData } from './project.js';
import { addMigrated, readNote } from './store.js';

// Release 0.3 kept its last data in the search's cache, one set of publishing choices, and a draft for each link or
// for each file's name and first three columns. None of that is changed here.

/** A link, or a file's name, the builder's path and the columns. A path on Windows starts with its drive. */
const DRAFT_KEY = /^fuzzy-mini-sdk\.draft:(?::(https?:.*)|(.+?):(\/(?:[A-Za-z]:)?[^:]*):(.*))$/s;

interface Draft {
  /** The link, or the name of the file or sample. */
  subject: string;
  isLink: boolean;
  /** Whether 0.3, opened here with these records, would have shown it. */
  isFor(records: unknown[]): boolean;
  tuning: Tuning;
}

function readDrafts(): Draft[] {
  return storedKeys().flatMap((key) => {
    const [, link, name, path, columns] = DRAFT_KEY.exec(key) ?? [];
    const tuning = readTuning(recall(key));
    // A panel on another page of this origin names its search otherwise.
    const isOurs =
      link || name === PASTED || /\.\w+$/.test(name ?? '') || path === location.pathname || isSampleName(name);
    if (!isOurs || isSame(tuning, readTuning())) return [];
    const isFor = (records: unknown[]): boolean => !!link || columns === `${listFields(records).slice(0, 3)}`;
    return { subject: link ?? name, isLink: !!link, isFor, tuning };
  });
}

const isSampleName = (name: string): boolean => SAMPLES.some((sample) => sample.name === name);

async function readLastData(): Promise<Record<string, unknown>> {
  let isMissing = false;
  // Where there is no such database, an empty one must not be left in its place.
  const upgrade = (
    _db: unknown,
    _from: unknown,
    _to: unknown,
    transaction: { abort(): void; done: Promise<void> },
  ): void => {
    isMissing = true;
    transaction.done.catch(() => {});
    transaction.abort();
  };
  try {
    const cache = await openDB('fuzzy-mini-sdk', undefined, { upgrade });
    const kept = cache.objectStoreNames.contains('cache') ? await cache.get('cache', 'front-page') : undefined;
    cache.close();
    return partsOf(kept);
  } catch (error) {
    if (isMissing) return {};
    throw error;
  }
}

function readOldChoices(): Choices {
  const choices = readChoices(recall('fuzzy-mini-sdk.builder'));
  // Code that was pasted then may hold old data, which no upload replaces.
  return choices.address ? { ...choices, copied: '0.3' } : choices;
}

async function findOldWork(): Promise<{ projects: ProjectWithData[]; lastOpened?: string }> {
  const last = await readLastData();
  const drafts = readDrafts();
  const choices = readOldChoices();
  const projects: ProjectWithData[] = [];
  function add(source: Source, given: Partial<Project>): Project {
    const project = newProject(source, { choices, ...given });
    const namesakes = projects.filter((other) => other.source.name === source.name).length;
    if (namesakes) project.name += ` (${namesakes + 1})`;
    projects.push({ project, source });
    return project;
  }

  let lastOpened = typeof last.sample === 'string' ? sampleId(last.sample) : undefined;
  const own = last.source ? readKeptSource(last.source) : undefined;
  const isOfOwn = ({ subject }: Draft): boolean => subject === (own?.url ?? own?.name);
  const shown = drafts.find((draft) => isOfOwn(draft) && draft.isFor(own!.records));
  if (own) {
    const { id } = add(own, { tuning: shown?.tuning ?? readTuning() });
    if (last.isCurrent) lastOpened = id;
  }
  for (const draft of drafts.filter((draft) => draft !== shown && !isSampleName(draft.subject))) {
    const { subject, isLink, tuning } = draft;
    const lost =
      isLink && URL.canParse(subject)
        ? { ...emptySource(new URL(subject).hostname), url: subject }
        : emptySource(subject);
    add(isOfOwn(draft) ? own! : lost, { tuning });
  }
  for (const sample of SAMPLES) {
    // A builder that was moved has a draft for each place.
    const tunings = drafts.filter(({ subject }) => subject === sample.name).map(({ tuning }) => tuning);
    const tuning = tunings.reduce((all, next) => merge(readTuning(), all, next), readTuning());
    const hasChoices = lastOpened === sampleId(sample.name) && !isSame(choices, readChoices());
    if (tunings.length || hasChoices) add(await readSample(sample), { id: sampleId(sample.name), tuning });
  }
  return { projects, lastOpened };
}

/** Stores what release 0.3 kept as projects, once. Gives those that storage had no room for. */
export async function migrate(): Promise<ProjectWithData[]> {
  let projects: ProjectWithData[] = [];
  try {
    if (await readNote('migrated')) return [];
    const found = await findOldWork();
    projects = found.projects;
    await addMigrated(projects, found.lastOpened);
    return [];
  } catch {
    return projects;
  }
}
