import type { PropertyDeclarations } from 'lit';
import { create, fill } from './dom.js';
import { SearchMember, type ElementAddon } from './search-member.js';
import { theme } from './theme.js';

/** An element that an add-on draws, so that pages which never show it never fetch it. */
export abstract class AddonElement extends SearchMember {
  static override styles = theme;
  static override properties: PropertyDeclarations = { messages: { type: Object } };

  protected abstract readonly addon: ElementAddon;

  protected override willUpdate(): void {
    super.willUpdate();
    // With the slot, a dialog's search stands in the page instead.
    this.extend(this.addon, ({ message }) =>
      fill(this.renderRoot, [create('p', { class: 'error', part: 'error', role: 'alert' }, message), create('slot')]),
    );
  }
}
