import type { Roles } from '../../backends/backend.js';
import { fieldTexts } from '../../engine/fields.js';
import type { Hit } from '../../engine/types.js';
import { create, set } from '../dom.js';
import { HitReader } from './hit-reader.js';
import type { FuzzyResults } from './results.js';
import { Row } from './row.js';
import { firstUrl, safeUrl } from './urls.js';

/** A row with its picture and its Why button, and with markup read as the text that it holds. */
export class StandardRow extends Row<FuzzyResults> {
  readonly why: HTMLButtonElement = this.element.appendChild(
    create('button', {
      class: 'why',
      part: 'why',
      'aria-expanded': 'false',
      mousedown: (event: Event) => event.preventDefault(),
      click: () => this.host.explain(this),
    }),
  );
  /** The open answer to "Why this result?". */
  explanation?: HTMLElement;

  /** The hit with its patterns filled in and its markup read. */
  protected shown!: Hit;
  #basis: unknown[] = [];
  #image?: HTMLElement;
  #imageUrl?: string;

  protected get reader(): HitReader {
    return new HitReader(this.hit, this.host.search.summary?.allFields ?? [], this.roles().title);
  }

  override draw(hit: Hit): void {
    this.hit = hit;
    const { host } = this;
    const { title = '', description } = this.roles();
    const names = [title, description ?? [], this.detailFields()].flat();
    const basis = [hit, `${names}`, host.linkTarget];
    const isNew = basis.some((part, at) => part !== this.#basis[at]);
    this.#basis = basis;
    if (isNew) this.shown = this.read(names);
    super.draw(hit, this.shown);

    const { why } = host.wording;
    const name = fieldTexts(this.shown.item, title).join(', ');
    set(this.why, { title: why, 'aria-label': `${why} ${name}`, hidden: host.hideWhy || !host.search.result?.query });
    this.drawRest?.(isNew);
  }

  /** Draws what stands beside the row's link or button. `isNew` says whether what it shows has changed. */
  protected drawRest?(isNew: boolean): void;

  protected read(names: string[]): Hit {
    return this.reader.shown(names);
  }

  protected detailFields(): string[] {
    return [];
  }

  protected override roles(): Roles {
    const roles = super.roles();
    return { ...roles, image: this.host.imageField ?? roles.image };
  }

  /** A page of a site opens at the matched words. A browser that cannot do that would lose the anchor too. */
  protected override urlIn(field: string): string | undefined {
    const url = super.urlIn(field);
    const [words] = fieldTexts(this.hit.item, 'textFragment');
    return url && words && field === 'url' && 'fragmentDirective' in document
      ? `${url}${url.includes('#') ? '' : '#'}:~:${words}`
      : url;
  }

  /** A new one only for another address, so that a picture neither flickers nor fails again at each keystroke. */
  protected override picture({ image }: Roles): HTMLElement | undefined {
    const src = image ? (safeUrl(firstUrl(this.urlIn(image))) ?? '') : undefined;
    const error = (event: Event): void => (event.target as Element).removeAttribute('src');
    if (src === this.#imageUrl) return this.#image;
    this.#imageUrl = src;
    return (this.#image = image
      ? create('img', { part: 'image', alt: '', loading: 'lazy', src: src || null, error })
      : undefined);
  }
}
