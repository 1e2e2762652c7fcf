import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { PATH_MARK } from '../../engine/columns/paths.js';
import { inReadingOrder } from '../../engine/columns/sizes.js';
import { valueKey } from '../../engine/columns/yes-no.js';
import { localesFor } from '../formats.js';
import type { SearchHost } from '../membership.js';
import type { Group, GroupState } from './group.js';
import { renderOption } from './option.js';
import { filterOn, setFilter, tickedIn } from './refinement.js';

const isUnder = (path: string, parent: string): boolean => valueKey(path).startsWith(valueKey(parent) + PATH_MARK);

/** Checkboxes for paths such as `Home > Kitchen`. A parent includes its children, which show once it is opened or ticked. */
export class TreeGroup implements Group {
  /** What the visitor has opened or shut. */
  readonly #isOpen = new Map<string, boolean>();

  constructor(private readonly host: SearchHost) {}

  render({ facet: { field, values }, label, counts }: GroupState): TemplateResult {
    const ticked = tickedIn(filterOn(this.host.search, field));
    const countOf = new Map(counts.map(({ value, count }) => [valueKey(value), count]));
    const children = new Map<string, string[]>();
    for (const { value } of values) {
      const parent = valueKey(value.split(PATH_MARK).slice(0, -1).join(PATH_MARK));
      children.set(parent, [...(children.get(parent) ?? []), value]);
    }

    const renderBranch = (path: string): TemplateResult => {
      const key = valueKey(path);
      const name = path.split(PATH_MARK).at(-1)!;
      const isTicked = ticked.some((other) => valueKey(other) === key);
      // A tick narrows its parent's, and takes in its children's.
      const unrelated = ticked.filter(
        (other) => valueKey(other) !== key && !isUnder(other, path) && !isUnder(path, other),
      );
      const change = (checked: boolean): void => {
        this.#isOpen.set(key, true);
        setFilter(this.host, field, checked ? [...unrelated, path] : unrelated);
      };
      const isOnlyRoot = `${children.get('')}` === path;
      const isOpen = this.#isOpen.get(key) ?? (isTicked || isOnlyRoot || ticked.some((other) => isUnder(other, path)));
      // It stays open when the tick inside it goes, which has the focus.
      if (isOpen) this.#isOpen.set(key, true);
      const toggle = (): void => {
        this.#isOpen.set(key, !isOpen);
        this.host.requestUpdate();
      };
      return html`<li>
        ${renderOption(name, countOf.get(key) ?? 0, isTicked, change)}
        ${children.has(key) ? html`<button class="branch" part="branch" aria-label=${name} aria-expanded=${isOpen} @click=${toggle}></button>${isOpen ? renderLevel(key) : ''}` : ''}
      </li>`;
    };
    const renderLevel = (parent: string): TemplateResult =>
      html`<ul role="list">
        ${repeat(inReadingOrder(children.get(parent) ?? [], localesFor(this.host)[0]), valueKey, renderBranch)}
      </ul>`;

    return html`<fieldset class="group" part="group">
      <legend part="label"><bdi>${label}</bdi></legend>
      <div class="controls tree">${renderLevel('')}</div>
    </fieldset>`;
  }
}
