// An export holds a post as it was written. These rules leave out what the site would not show a logged-out visitor.

/** What WordPress and common plugins store as posts, though no visitor opens them: menus, templates, orders, forms. */
export const NOT_A_PAGE =
  /^(attachment|nav_menu_item|revision|custom_css|customize_changeset|oembed_cache|user_request|feedback|product_variation|elementor_.*|(wp|wpcf7|shop|flamingo|et)_.*|acf-.*|wpforms.*)$/;

/** How membership and visibility plugins name their shortcodes and blocks. */
const RESTRICTING =
  /(?<!team.?)member|restrict|private|protect|logged|login|access|paid|premium|subscri|paywall|locked|secret|role|(^|[_/-])(hid(e|den)|levels?|user|student|s2if|mepr|pmpro|rcp|wpmem|wlm|swpm|um|ihc|arm|wcm|pms|uam|aam|groups)([_/-]|$)/i;
/** Core's "Hide", and the block settings of plugins that show a block to some visitors only. */
const HIDING_ATTRIBUTE =
  /"blockVisibility": ?false|"hideBlock": ?true|"(visibilityByRole|userState)": ?"(?!public|logged-out)|"(\w*restrict|pmpro|mepr|um_)\w*": ?(true|\[?"[^"]|\[\d)/i;
/** Everything under it is for subscribers. */
const PAYWALL = /<!-- wp:[\w-]+\/paywall\b[^]*/;

const BLOCK_MARK = /<!-- (\/?)wp:([\w/-]+) ((?:(?!<!--|-->)[^])*)-->/g;
const SHORTCODE_MARK = /\[(\/?)([\w-]+)(?![\w-])([^[\]]*)\]/g;
/** `[caption id="1"]`, `[/caption]` and `[vc_row]`, but not `[sic]`. */
const SHORTCODE = /\[(\/[\w-]+|[a-z]+_[\w-]*( [^[\]]*)?|[\w-]+ [\w-]+=[^[\]]*)\]/g;

/** A post's HTML without its shortcodes, and whether a part that not everyone may see was taken out. */
export function publicContent(written: string): { html: string; isCut: boolean } {
  const free = written.replace(PAYWALL, '');
  const shown = without(free, BLOCK_MARK, (name, rest) => RESTRICTING.test(name) || HIDING_ATTRIBUTE.test(rest));
  const open = without(shown, SHORTCODE_MARK, (name) => RESTRICTING.test(name));
  return { html: open.replace(SHORTCODE, ' '), isCut: open !== written };
}

/** Takes out each pair of marks whose opening one `hides`, with all between. As in WordPress, an unpaired one holds nothing. */
function without(html: string, marks: RegExp, hides: (name: string, rest: string) => boolean): string {
  const opened = new Map<string, { start: number; isHiding: boolean }[]>();
  const cuts: [start: number, end: number][] = [];
  for (const { 0: mark, 1: slash, 2: name, 3: rest, index } of html.matchAll(marks)) {
    if (!opened.has(name)) opened.set(name, []);
    const pending = opened.get(name)!;
    if (slash) {
      const opening = pending.pop();
      if (opening?.isHiding) cuts.push([opening.start, index + mark.length]);
    } else if (!rest.endsWith('/')) pending.push({ start: index, isHiding: hides(name, rest) });
  }
  let kept = '';
  let at = 0;
  for (const [start, end] of cuts.sort(([a], [b]) => a - b)) {
    if (start >= at) kept += `${html.slice(at, start)} `;
    at = Math.max(at, end);
  }
  return kept + html.slice(at);
}
