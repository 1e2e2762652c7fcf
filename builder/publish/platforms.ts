import { html, type TemplateResult } from 'lit';

export interface Platform {
  name: string;
  /** Where the embed code goes. A platform with none runs the engine alone, on its own rows. */
  pasting?: TemplateResult;
  /** Its editor may turn line breaks into paragraphs, and remove tags that it does not know. */
  rewritesCode?: boolean;
  /** Whether it runs the code in a frame on another host. */
  frames?: 'always' | 'perhaps';
}

const TABLE = {
  site: {
    name: 'My own site',
    pasting: html`The folder’s page is finished. To have the search in another page, paste this into its HTML.`,
  },
  webflow: {
    name: 'Webflow',
    pasting: html`Add a <b>Code Embed</b> element where the search should be, paste this into it, and publish.`,
  },
  wordpress: {
    name: 'WordPress',
    pasting: html`As an administrator, add a <b>Custom HTML</b> block to a page, and paste this into it.`,
    rewritesCode: true,
  },
  bubble: {
    name: 'Bubble',
    pasting: html`Add an <b>HTML</b> element to your page, let its height fit its content, and paste this into it. To
      search your app’s own things instead, follow the manual’s page on Bubble.`,
  },
  wix: {
    name: 'Wix',
    pasting: html`Add an <b>Embed HTML</b> element, paste this into it, and make it tall enough for the results.`,
    frames: 'always',
  },
  retool: { name: 'Retool' },
  airtable: { name: 'Airtable' },
  other: {
    name: 'Another site builder',
    pasting: html`Add the block that your editor calls Embed, Code or HTML, and paste this into it.`,
    rewritesCode: true,
    frames: 'perhaps',
  },
} satisfies Record<string, Platform>;

export type PlatformId = keyof typeof TABLE;
export const PLATFORMS: Record<PlatformId, Platform> = TABLE;

/** The most characters that a Webflow embed takes. It is the only such limit that we know, so it stands for all. */
export const EMBED_LIMIT = 50_000;
