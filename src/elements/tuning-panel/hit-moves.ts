import { html, type TemplateResult } from 'lit';
import type { Hit } from '../../engine/types.js';
import { nameOf } from '../../tuning/lab.js';
import { iconButton } from './controls.js';
import type { Panel } from './panel.js';

interface Listing {
  query: string;
  hits: Hit[];
}

/** Turns what a maker does with the test box's results into rules: dragging one up, moving it to the top, hiding it. */
export class HitMoves {
  /** The places of the result that is being dragged, and of the one that it is over. */
  private drag?: { from: number; over?: number };
  /** The result that no rule could name. */
  private refused?: Hit;

  constructor(private readonly panel: Panel) {}

  get isPossible(): boolean {
    return this.panel.session.followsRules && this.panel.session.namesRecords;
  }

  isTarget(place: number): boolean {
    return this.drag?.over === place;
  }

  renderButtons(listing: Listing, place: number): TemplateResult | undefined {
    const { words, lab } = this.panel;
    if (!this.isPossible) return undefined;
    const { query, hits } = listing;
    const name = nameOf(lab.markOf(query, hits[place], hits));
    return html`${place ? iconButton('top', words.toTop(name), () => this.act('pin', listing, [hits[place]])) : ''}
    ${iconButton('hide', words.hide(name), () => this.act('hide', listing, [hits[place]]))}`;
  }

  renderRefusal(hit: Hit): TemplateResult | undefined {
    if (hit !== this.refused) return undefined;
    return html`<div class="reasons"><p class="notice warning" role="alert">${this.panel.words.noRule}</p></div>`;
  }

  /** For all the drag events of the row at `place`. */
  takeDrag(event: DragEvent, listing: Listing, place: number): void {
    const { drag } = this;
    const { hits } = listing;
    if (event.type === 'dragstart') {
      // Firefox starts no drag that has no data.
      event.dataTransfer?.setData('application/x-fuzzy-result', `${place}`);
      this.drag = { from: place };
    } else if (event.type === 'dragend') this.drag = undefined;
    else if (drag) {
      drag.over = place < drag.from ? place : undefined;
      if (drag.over !== undefined) event.preventDefault();
      // To stand second, it needs the first to stay where it is.
      if (drag.over !== undefined && event.type === 'drop') {
        this.drag = undefined;
        void this.act('pin', listing, [...hits.slice(0, place), hits[drag.from]]);
      }
    }
    this.panel.redraw();
  }

  private async act(action: 'pin' | 'hide', { query, hits }: Listing, moved: Hit[]): Promise<void> {
    const { session, lab, words } = this.panel;
    const marks = moved.map((hit) => lab.markOf(query, hit, hits));
    const settings = await lab.rule(action, marks, session.draft);
    this.refused = settings ? undefined : moved.at(-1);
    if (!settings) return this.panel.redraw();
    session.change(settings);
    this.panel.announce(words.ruled[action](nameOf(marks.at(-1)!), query));
    // The button that was pressed goes.
    await this.panel.open('rules', '.outcome');
    if (action === 'pin') session.host.renderRoot.querySelector('.outcome')?.scrollTo(0, 0);
  }
}
