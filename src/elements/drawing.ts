import { render, type ReactiveController } from 'lit';
import type { SearchMember } from './search-member.js';

/** What an add-on gives its element to draw. */
export interface View {
  render(): unknown;
}

/** A controller that draws the view into the element at each update. */
export function drawing(host: SearchMember, view: View): ReactiveController {
  // An earlier failure to load may have left its message.
  host.renderRoot.replaceChildren();
  return { hostUpdate: () => void render(view.render(), host.renderRoot, { host }) };
}
