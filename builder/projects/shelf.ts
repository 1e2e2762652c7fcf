import type { Source } from '../sources.js';
import { KeptProject } from './kept-project.js';
import { migrate } from './migrate.js';
import { isSample, type Project } from './project.js';
import { deleteProject, listProjects } from './store.js';

/** All the projects in this browser, in step with its other tabs. */
export class Shelf {
  readonly #projects = new Map<string, KeptProject>();
  readonly #tabs = new BroadcastChannel('fuzzy-mini-sdk.builder');

  /** `isOpen` spares the project that the maker is looking at when another tab deletes it. */
  constructor(
    private readonly changed: () => void,
    private readonly isOpen: (kept: KeptProject) => boolean,
  ) {
    this.#tabs.onmessage = () => this.#catchUp();
    // Some browsers pass no messages between pages on the disk.
    addEventListener('focus', () => this.#catchUp());
  }

  /** The maker's own, by name. */
  get own(): KeptProject[] {
    const own = [...this.#projects.values()].filter(({ project }) => !isSample(project));
    return own.sort((a, b) => a.project.name.localeCompare(b.project.name, undefined, { numeric: true }));
  }

  get(id: string): KeptProject | undefined {
    return this.#projects.get(id);
  }

  async load(): Promise<void> {
    // What could not be stored is on offer all the same.
    for (const { project, source } of await migrate()) this.add(project, source);
    await this.#catchUp();
  }

  /** It gets a name that no other has. A sample is stored only once it is changed. */
  add(project: Project, source: Source, isUntouched = false): KeptProject {
    const names = this.own.map((other) => other.project.name);
    let { name } = project;
    for (let number = 2; !isSample(project) && names.includes(name); number++) name = `${project.name} (${number})`;
    const kept = this.#hold({ ...project, name }, source);
    if (!isUntouched) kept.change();
    return kept;
  }

  /** Rejects if storage still has it. */
  async delete(kept: KeptProject): Promise<void> {
    await kept.settled();
    await deleteProject(kept.project.id).catch((error) => {
      if (kept.keeping !== 'forbidden') throw error;
    });
    this.#projects.delete(kept.project.id);
    this.#tabs.postMessage('');
  }

  #hold(project: Project, source?: Source): KeptProject {
    const changed = (wasStored?: boolean): void => {
      if (wasStored) this.#tabs.postMessage('');
      this.changed();
    };
    const kept = new KeptProject(project, changed, source);
    this.#projects.set(project.id, kept);
    return kept;
  }

  async #catchUp(): Promise<void> {
    const wereKept = [...this.#projects.values()].filter(({ keeping }) => keeping === 'kept');
    const stored = await listProjects().catch(() => undefined);
    if (!stored) return;
    for (const project of stored) {
      const kept = this.#projects.get(project.id);
      if (kept) kept.follow();
      else this.#hold(project);
    }
    for (const kept of wereKept.filter(({ project }) => !stored.some(({ id }) => id === project.id))) {
      if (this.isOpen(kept)) kept.keeping = 'deleted';
      else this.#projects.delete(kept.project.id);
    }
    this.changed();
  }
}
