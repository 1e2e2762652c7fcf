import { zipSync } from 'fflate';
import { html, render, type TemplateResult } from 'lit';
import { download } from '../../src/elements/tuning-panel/files.js';
import { isSame } from '../../src/tuning/merge.js';
import { readShipped } from '../shipped.js';
import type { Work } from '../work.js';
import type { Choices } from './choices.js';
import { ENGINE } from './file-names.js';
import { folderPrint } from './fingerprints.js';
import { readBuilt, writeFolder } from './folder.js';
import { PLATFORMS } from './platforms.js';

interface Outcome {
  text: string;
  isError?: boolean;
}

/** All but the notes of what the buttons did. */
const decisionsOf = (work: Work): unknown => [folderPrint(work), { ...work.choices, downloaded: '', copied: '' }];

/** The last step's state: the work as it stands, and what each of its buttons last did. */
export class Publisher {
  readonly element = document.createElement('div');
  /** The engine's text, once a platform has called for it. */
  engine?: string;

  #outcomes = new Map<string, Outcome>();

  constructor(
    private current: Work,
    private readonly view: (publisher: Publisher) => TemplateResult,
    /** The choices come back by `show`. */
    readonly choose: (changes: Partial<Choices>) => void,
  ) {}

  get work(): Work {
    return this.current;
  }

  show(work: Work): void {
    // What the buttons did was about other work. So is whatever they are still doing.
    if (!isSame(decisionsOf(work), decisionsOf(this.current))) this.#outcomes = new Map();
    this.current = work;
    const { downloaded, platform } = work.choices;
    if (downloaded && downloaded !== folderPrint(work) && !this.#outcomes.has('download'))
      this.#outcomes.set('download', { text: 'Your search has changed. Download it and upload it again.' });
    this.#draw();
    // Ahead of the press that copies it, after which Safari allows no wait.
    if (!PLATFORMS[platform].pasting && !this.engine) void this.act('engine', () => this.#readEngine());
  }

  /** Runs a button's action, and shows beside it what that says or throws. */
  async act(id: string, action: () => Promise<string>, meanwhile = ''): Promise<void> {
    const outcomes = this.#outcomes.set(id, { text: meanwhile });
    this.#draw();
    try {
      outcomes.set(id, { text: await action() });
    } catch (error) {
      outcomes.set(id, { text: (error as Error).message, isError: true });
    }
    this.#draw();
  }

  renderOutcome(id: string): TemplateResult {
    const { text, isError } = this.#outcomes.get(id) ?? {};
    return html`<p id="${id}-status" class=${isError ? 'error' : 'note'} role="status">${text}</p>`;
  }

  async saveFolder(): Promise<string> {
    const { work } = this;
    const saved = save('my-search.zip', zipSync(await writeFolder(work)));
    this.choose({ downloaded: folderPrint(work) });
    return saved;
  }

  async #readEngine(): Promise<string> {
    [this.engine] = await readBuilt(ENGINE);
    return '';
  }

  #draw(): void {
    render(this.view(this), this.element);
  }
}

function save(name: string, zip: Uint8Array): string {
  download(name, zip as BlobPart, 'application/zip');
  return `Saved as ${name}.`;
}

export const saveShipped = async (name: string): Promise<string> => save(name, await readShipped(`sdk/${name}`));
