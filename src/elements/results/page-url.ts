import { safeUrl } from './urls.js';

/** The address, if it is that of a page which a visitor can safely be sent to. */
export function pageUrl(text?: string): string | undefined {
  const url = safeUrl(text);
  try {
    return url && new URL(url, document.baseURI).protocol !== 'data:' ? url : undefined;
  } catch {
    return undefined;
  }
}
