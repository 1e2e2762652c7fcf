import type { Backend } from '../src/backends/backend.js';
import { createLocalBackend } from '../src/backends/index.js';
import { titleOf } from '../src/elements/view-helpers.js';
import type { SearchResult } from '../src/engine/types.js';
import type { FuzzySearch } from '../src/index.js';
import { quoted } from './words.js';

const INVITATION = 'It searches by meaning too. Ask in your own words to see the difference.';

/** Says what words alone would have found, for a box that searches by meaning too. */
export class Difference {
  readonly element = Object.assign(document.createElement('p'), {
    className: 'difference note',
    textContent: INVITATION,
  });
  readonly #wordsAlone: Backend = createLocalBackend();
  #loaded?: { fields: string; loading: Promise<unknown> };
  #turn = 0;

  constructor(private readonly box: FuzzySearch) {
    box.addEventListener('fuzzy-results', async ({ detail }) => {
      const turn = ++this.#turn;
      const text = detail.query.trim() ? await this.#compare(detail.query, detail).catch(() => INVITATION) : INVITATION;
      if (turn === this.#turn) this.element.textContent = text;
    });
  }

  close(): void {
    this.#wordsAlone.dispose();
  }

  async #compare(query: string, { hits, total }: SearchResult): Promise<string> {
    const { search } = this.box;
    const { fields } = search.summary!;
    if (this.#loaded?.fields !== `${fields}`)
      this.#loaded = {
        fields: `${fields}`,
        loading: this.#wordsAlone.load(search.source, { ...search.settings, fields }),
      };
    await this.#loaded.loading;
    const alone = await this.#wordsAlone.search(query, search.querySettings);
    const [first] = alone.hits;
    if (!first)
      return total ? 'Found by meaning. Words alone find nothing.' : 'Neither words nor meaning find anything.';
    if (first.index !== hits[0]?.index) return `Words alone would put ${quoted(titleOf(first.item, search))} first.`;
    return total > alone.total
      ? `Meaning adds ${total - alone.total} to what words alone find.`
      : 'Words alone find the same first result.';
  }
}
