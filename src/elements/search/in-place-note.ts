import { css } from 'lit';
import { addStyles } from '../add-styles.js';
import { wordsFor } from '../display-wording.js';
import { create, fill, set } from '../dom.js';
import { hasFilters } from '../filter/refinement.js';
import { chipStyles, UnderstoodChips } from '../results/understood.js';
import type { FuzzySearch } from './search.js';

const styles = css`
  .understood {
    margin-inline-start: 0.75em;
    line-height: 2;
  }
`;

function countOf(host: FuzzySearch): string | undefined {
  const { search } = host;
  const { result } = search;
  if (!search.options?.from || search.find('fuzzy-results') || !result) return undefined;
  const words = wordsFor(host);
  if (hasFilters(search)) return result.total ? words.count(result.total) : words.noneFiltered;
  if (!result.query.trim()) return undefined;
  return !result.total ? words.none(result.query) : result.partial ? words.partial : words.count(result.total);
}

/** A list that is filtered in place has no count, empty state or chips of its own, so the box draws them with this. */
export function inPlaceNote(host: FuzzySearch): () => HTMLElement | undefined {
  const chips = new UnderstoodChips(host);
  const count = create('span');
  const note = create('p', { class: 'note', part: 'note' });
  addStyles(host, chipStyles, styles);
  // A pressed chip goes, and would take the focus with it.
  note.addEventListener('click', ({ target }) => target instanceof HTMLButtonElement && host.focus());
  return () => {
    const text = countOf(host);
    fill(note, [set(count, {}, text), ...chips.draw()]);
    return text ? note : undefined;
  };
}
