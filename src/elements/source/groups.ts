import type { Search } from '../../hub/search.js';
import { create, fill, set } from '../dom.js';
import type { FuzzyResults } from '../results/results.js';
import type { Row } from '../results/row.js';
import { GroupList } from './group-list.js';
import { byBestHit } from './merge.js';
import { ROW_PROPERTIES, type FuzzySource } from './source.js';
import type { Sources } from './sources.js';

const GROUP_TAG = 'fuzzy-results-group';
/** A page styles a group's parts as it does the list's own. */
const PARTS =
  'label,status,understood,list,result,link,image,title,heading,description,price,distance,detail,contact,record,sheet,' +
  'column,cell,answer,near,chips,chip,clear,match,mark,why,explanation,more,error,retry';

/** Draws a list of results as one group for each source that has any, the best first. */
export class Groups {
  readonly element = create('div', { class: 'groups' });
  readonly #lists = new Map<FuzzySource, GroupList>();

  constructor(
    private readonly host: FuzzyResults,
    readonly sources: Sources,
  ) {
    if (!customElements.get(GROUP_TAG)) customElements.define(GROUP_TAG, GroupList);
  }

  /** The rows of all groups, from the top. */
  get rows(): Row[] {
    return [...this.element.children].flatMap((list) => (list as GroupList).rows);
  }

  /** `result` is that of all sources together. */
  draw(result: Search['result']): void {
    const { sources, answers } = this.sources;
    const isAsked = !!result?.query.trim() || !!result?.total;
    const found = isAsked ? byBestHit(answers) : [];
    // One that has no answer may have a failure to tell of.
    const others = sources.flatMap(({ name: label }, place) =>
      isAsked && !found.some((answer) => answer.place === place) ? { place, label } : [],
    );
    const shown = [...found, ...others];
    const lists = shown.map(({ place }) => this.#listFor(sources[place]));
    lists.forEach((list, at) => list.isConnected || list.show(this.host, shown[at]));
    fill(this.element, lists);
    lists.forEach((list, at) => list.show(this.host, shown[at]));
    for (const source of this.#lists.keys()) if (!sources.includes(source)) this.#lists.delete(source);
  }

  #listFor(source: FuzzySource): GroupList {
    const { host } = this;
    if (!this.#lists.has(source)) {
      this.#lists.set(
        source,
        set(document.createElement(GROUP_TAG) as GroupList, { part: 'group', exportparts: PARTS }),
      );
    }
    const names = Object.keys(ROW_PROPERTIES) as (keyof typeof ROW_PROPERTIES)[];
    return Object.assign(
      this.#lists.get(source)!,
      Object.fromEntries(names.map((name) => [name, source[name] ?? host[name]])),
      { index: source.search.index, hideWhy: host.hideWhy },
      host.popup && { layout: undefined },
    );
  }
}
