import { ReactiveElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Settings } from '../../engine/types.js';
import { getSearch } from '../../hub/hub.js';
import type { Search } from '../../hub/search.js';
import { Membership } from '../membership.js';
import { optionProperties, readOptions, type OptionProperties } from '../search/attributes.js';
import type { FuzzySearch } from '../search/search.js';
import { Sources } from './sources.js';

/** The properties that say how a source's rows look, each with its attribute. */
export const ROW_PROPERTIES = {
  titleField: { attribute: 'title-field' },
  descriptionField: { attribute: 'description-field' },
  linkField: { attribute: 'link-field' },
  imageField: { attribute: 'image-field' },
  detailFields: { attribute: 'detail-fields' },
  linkTarget: { attribute: 'link-target' },
  layout: {},
};

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type --
   The options and settings are declared once, in attributes.ts. */
export interface FuzzySource extends OptionProperties {}

/**
 * One of several sources of a `<fuzzy-search>`, inside which it stands. Its results are a group under its label. It
 * takes every attribute by which `<fuzzy-search>` names data or settings.
 *
 * @tag fuzzy-source
 *
 * @attr {string} src - The URL of a data file, a packed index, a feed, a supported service or the site's sitemap.
 * @attr {string} endpoint - The URL of a server or hosted engine, in place of `src`.
 * @attr {string} config - This source's settings as JSON, or the URL of a JSON file.
 * @attr {number} max-results - How many results its group shows at first. Default 3 in a dropdown or dialog, and 6 on a page.
 *
 * @fires {FuzzyEventMap['fuzzy-error']} fuzzy-error - This source failed. The others carry on.
 */
export class FuzzySource extends ReactiveElement {
  static readonly tag: string = 'fuzzy-source';
  static override properties: PropertyDeclarations = { ...optionProperties, ...ROW_PROPERTIES, label: {}, index: {} };

  /** The name of its group of results. */
  declare label?: string;
  /** A name for this source's own search, by which a filter, a sort or the tuning panel can join it. */
  declare index?: string;
  /**
   * The field to show as the title, or a pattern such as `{{First}} {{Last}}`. Detected by default.
   * @attr title-field
   */
  declare titleField?: string;
  /**
   * The field to show under the title, or a pattern. Detected by default; empty for none.
   * @attr description-field
   */
  declare descriptionField?: string;
  /**
   * The field that holds the link, or a pattern such as `/products/{{slug}}`. Detected by default; empty for none.
   * @attr link-field
   */
  declare linkField?: string;
  /**
   * The field that holds the picture's URL, or a pattern. Detected by default; empty for none.
   * @attr image-field
   */
  declare imageField?: string;
  /**
   * Further fields or patterns to show, separated by commas.
   * @attr detail-fields
   */
  declare detailFields?: string;
  /**
   * Where links open, as an `<a>`'s `target`. By default as `<fuzzy-results>` says.
   * @attr link-target
   */
  declare linkTarget?: string;
  /**
   * How its group looks on a page. By default as `<fuzzy-results>` says. A dropdown always has rows.
   * @attr layout
   */
  declare layout?: 'list' | 'grid' | 'table' | 'faq';
  /** @internal The search that it takes for itself when it has no `index`. */
  declare claimed?: string;

  readonly #membership: Membership = new Membership(this);
  #sources?: Sources;
  /** The box's settings that it was last loaded under. */
  #inherited?: Settings;

  constructor() {
    super();
    // The box tells of all its sources together.
    for (const name of ['fuzzy-results', 'fuzzy-ready', 'fuzzy-progress'])
      this.addEventListener(name, (event) => event.stopPropagation());
  }

  /** @internal */
  get search(): Search {
    return this.#membership.search;
  }

  /** @internal */
  get name(): string {
    return this.label?.trim() || this.index || this.src || '…';
  }

  override connectedCallback(): void {
    this.claimed ??= freeIndex(`source ${this.name}`);
    super.connectedCallback();
    addEventListener('DOMContentLoaded', () => this.requestUpdate(), { once: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sources?.remove(this);
    this.#sources = undefined;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!this.isConnected) return;
    const box = this.parentElement?.closest<FuzzySearch>('fuzzy-search') ?? (this.parentElement as FuzzySearch | null);
    if (!box?.search) return this.#refuse('Put <fuzzy-source> inside a <fuzzy-search>.');
    this.#sources ??= Sources.of(box).add(this);
    const { inherited } = this.#sources;
    const isStale = [...changed.keys()].some((name) => name in optionProperties) || this.search.owner !== this;
    if (inherited && (isStale || inherited !== this.#inherited)) this.#configure(inherited);
    this.#sources.hear();
  }

  #configure(inherited: Settings): void {
    const options = readOptions(this);
    const { src, data, from, endpoint, backend } = options;
    if ((src ?? data ?? from ?? endpoint ?? backend) == null) {
      if (document.readyState === 'loading') return;
      // The line break marks even a single line as data rather than a URL.
      options.data = this.querySelector('script')?.text.trim().concat('\n');
      if (!options.data) return this.#refuse(`The source "${this.name}" has no data. Add src="your-file.csv" to it.`);
    }
    this.#inherited = inherited;
    this.search.configure({ ...options, inherited }, this).catch(() => {});
  }

  #refuse(message: string): void {
    this.search.warn({ code: 'bad-setting', message });
  }
}

/** It goes by the label, so that a maker's draft is found again on the next page. */
function freeIndex(name: string): string {
  return getSearch(name).members.size ? freeIndex(`${name}+`) : name;
}
