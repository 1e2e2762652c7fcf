import { toRecords } from './records.js';
import { readService } from './services/read-service.js';
import { readSiteContent } from './site/read-site.js';
import { inLanguage, withSections } from './site/sections.js';
import { isSitemap } from './site/sitemap.js';
import type { Files } from './types.js';

/** A browser gives its own `readSite`, which keeps the pages. */
export const createFiles = (readSite = readSiteContent): Files => ({
  toRecords,
  readService: (url, options, firstReply) =>
    isSitemap(url, firstReply) ? readSite(url, options) : readService(url, options, firstReply),
  inLanguage,
  withSections,
});
