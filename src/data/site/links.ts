import { pageKey } from './page-records.js';
import { squeeze } from './section-reader.js';
import type { Outcome, Ways } from './types.js';

/** Never asked for. Any other name may be a page's, as `/docs/node.js` is, and its reply will tell. */
export const FILE_NAME = /\.(pdf|jpe?g|png|gif|webp|avif|svg|zip|gz|dmg|exe|mp[34]|docx?|xlsx?|pptx?|kml)$/i;
export const isPdf = ({ pathname }: URL): boolean => /\.pdf$/i.test(pathname);
/** Link texts that name no document. */
const VAGUE = /^\W*((click|view|open|read|see|download|here|more|this|the|link|file|pdf|[\d.,]+ ?[km]b)\b\W*)*$/i;

/** Where a page's links lead. A preview's `<base>` names the live site, whose paths still hold. */
export function resolveLinks({ links = [], base = '' }: Ways, address: string): { url: URL; text: string }[] {
  const { pathname } = new URL(URL.canParse(base, address) ? base : '', address);
  const from = new URL(address).origin + pathname;
  return links.flatMap(({ href, text }) => (URL.canParse(href, from) ? [{ url: new URL(href, from), text }] : []));
}

/** What the links to each PDF say about it, for one that does not say it itself. */
export class PdfLinks {
  readonly #known = new Map<string, { label: string; languages: Set<string | undefined> }>();

  /** Says whether the link counts. A page that is left out may link to what is not for everyone. */
  add(url: URL, text: string, from: Outcome): boolean {
    if (!isPdf(url) || 'skipped' in from) return false;
    const known = this.#known.get(pageKey(url)) ?? { label: '', languages: new Set() };
    const label = squeeze(text);
    // The longest, so that the order in which pages arrive makes no difference.
    if (!VAGUE.test(label) && (label.length - known.label.length || +(label > known.label)) > 0) known.label = label;
    known.languages.add(from.lang);
    this.#known.set(pageKey(url), known);
    return true;
  }

  has(url: URL): boolean {
    return this.#known.has(pageKey(url));
  }

  describe(url: URL, outcome: Outcome): Outcome {
    const known = this.#known.get(pageKey(url));
    if (!known || 'skipped' in outcome) return outcome;
    const [lang] = known.languages.size === 1 ? known.languages : [];
    return { ...outcome, heading: outcome.heading || known.label, lang };
  }
}
