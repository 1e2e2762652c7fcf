import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { byId } from '../dom.js';
import { IS_HOSTED } from '../shipped.js';
import { sourcesOf, type Work } from '../work.js';
import { isLoopback, readAddress } from './address.js';
import { checkFolder, holdingLabel } from './check-folder.js';
import { isFramed, needsPlainDiv } from './choices.js';
import { copyCode, renderCodeBox } from './code-box.js';
import { renderAction, renderDownload, renderStep, renderTick } from './controls.js';
import { writeCode, writeHeaderCode, type EmbedCode } from './embed-code.js';
import { fingerprint } from './fingerprints.js';
import { frameFault, hasRelativeLinks } from './frame.js';
import { PLATFORMS } from './platforms.js';
import { saveShipped, type Publisher } from './publisher.js';

const NO_ADDRESS = 'https://YOUR-FOLDER/';
/** A hosted builder lends its script to code that needs nothing else. */
const LENT_SCRIPT = IS_HOSTED ? new URL('sdk/fuzzy-sdk.min.js', document.baseURI).href : undefined;

interface Embed extends EmbedCode {
  /** Why it cannot be copied yet. */
  fault?: Error;
  /** The field that mends the fault. */
  mend?: string;
  borrowsScript?: boolean;
}

const PASTE_AGAIN = 'The embed code is not the one that you last copied, so paste it again.';

const NEEDS_TAGS = 'Several sources need an editor that keeps tags. Take the other sources away, or use an HTML block.';

function embedFor(work: Work): Embed {
  if (work.others.length && needsPlainDiv(work.choices))
    return { ...writeCode(work, NO_ADDRESS), fault: new Error(NEEDS_TAGS) };
  let folder: string;
  try {
    folder = readAddress(work.choices.address);
  } catch (error) {
    const lent = work.choices.address.trim() ? undefined : LENT_SCRIPT;
    const code = writeCode(work, NO_ADDRESS, lent);
    if (lent && !code.readsFolder) return { ...code, borrowsScript: true, ...frameFault(work) };
    return { ...code, fault: error as Error, mend: 'address' };
  }
  return { ...writeCode(work, folder), ...frameFault(work, folder) };
}

const isStale = ({ choices: { copied } }: Work, { text, fault }: Embed): boolean =>
  !!copied && !fault && copied !== fingerprint(text);

function noteOnRecords(work: Work, { fits, readsFolder }: Embed): string {
  const { source, choices } = work;
  if (sourcesOf(work).some((each) => each.source.url?.includes('#key=')))
    return 'Your link holds a key, and every visitor can read it in the code or the folder. Publish only a read-only key to public data.';
  if (work.others.length) return 'This is the results page: it shows what each source has.';
  if (source.site === 'closed' && isFramed(choices)) return '';
  if (source.site === 'closed')
    return `The code reads ${source.url} on your site. Open that address to check that it exists.`;
  if (source.url) return 'The code reads your link, so it follows your edits.';
  if (!readsFolder) return 'Your data is inside the code. After a change, paste it again.';
  return fits || needsPlainDiv(choices)
    ? 'The code reads your data from the folder.'
    : 'Your data is too long to paste, so the code reads it from the folder.';
}

function noteOnScript({ choices, look }: Work, { borrowsScript }: Embed): string {
  if (needsPlainDiv(choices)) {
    const loss = look.place === 'dialog' ? ' This form has no dialog, so the results stand in the page.' : '';
    return `If the editor removes its <script> too, put that in your site’s header or footer.${loss}`;
  }
  if (!borrowsScript) return '';
  return isLoopback(LENT_SCRIPT!)
    ? 'Until you enter your folder’s address, it names a script that only this computer can reach.'
    : 'Until you enter your folder’s address, it loads the script from this site, and needs no folder.';
}

function renderAddress(publisher: Publisher, embed: Embed): TemplateResult {
  const { work } = publisher;
  const check = (event: Event): void => {
    event.preventDefault();
    const look = async (): Promise<string> => {
      const verdict = await checkFolder(readAddress(work.choices.address), work, embed.readsFolder);
      return isStale(work, embed) ? `${verdict} ${PASTE_AGAIN}` : verdict;
    };
    void publisher.act('check', look, 'Looking…');
  };
  const type = ({ target }: Event): void => publisher.choose({ address: (target as HTMLInputElement).value });
  return html`
    <p>
      Drag it onto <a href="https://app.netlify.com/drop" target="_blank" rel="noreferrer">Netlify Drop</a>, or upload
      it to Cloudflare Pages or your own site. Netlify may start it as private: set its <b>Project visibility</b> to
      <b>Public</b>.
    </p>
    <form class="address" @submit=${check}>
      <label for="address">Your folder’s address</label>
      <input
        id="address"
        inputmode="url"
        autocapitalize="off"
        spellcheck="false"
        placeholder="https://example.com/my-search/"
        .value=${live(work.choices.address)}
        @input=${type}
      />
      <button class="button">Check it</button>
    </form>
    ${publisher.renderOutcome('check')}
  `;
}

function renderSiteAddress(publisher: Publisher): TemplateResult {
  const type = ({ target }: Event): void => publisher.choose({ siteAddress: (target as HTMLInputElement).value });
  return html`<div class="address">
    <label for="site-address">Your site’s address, for the links in your data</label>
    <input
      id="site-address"
      inputmode="url"
      autocapitalize="off"
      spellcheck="false"
      placeholder="https://example.com/"
      .value=${live(publisher.work.choices.siteAddress ?? '')}
      @input=${type}
    />
  </div>`;
}

function renderPasting(publisher: Publisher, embed: Embed): TemplateResult {
  const { work } = publisher;
  const { pasting, rewritesCode, frames } = PLATFORMS[work.choices.platform];
  const code = { ...embed, copied: () => embed.fault || publisher.choose({ copied: fingerprint(embed.text) }) };
  const run = async (): Promise<string> => {
    if (!embed.fault) return copyCode('code', code);
    if (embed.mend) byId(embed.mend).focus();
    throw embed.fault;
  };
  return html`
    <p>${pasting}</p>
    ${isFramed(work.choices) && hasRelativeLinks(work) ? renderSiteAddress(publisher) : nothing}
    ${embed.fault && !embed.mend ? html`<p class="error">${embed.fault.message}</p>` : nothing}
    ${renderCodeBox('code', 'embed code', code)}
    <p id="code-note" class="note">${noteOnRecords(work, embed)} ${noteOnScript(work, embed)}</p>
    ${embed.fits && !embed.borrowsScript ? renderTick(publisher, 'holdsData', holdingLabel(work)) : nothing}
    ${rewritesCode ? renderTick(publisher, 'editorRemovesTags', 'My editor removes tags that it does not know') : nothing}
    ${frames === 'perhaps' ? renderTick(publisher, 'editorUsesFrame', 'My editor shows the code in a frame') : nothing}
    ${isStale(work, embed) ? html`<p id="paste-again" class="notice">${PASTE_AGAIN}</p>` : nothing}
    ${renderAction(publisher, { id: 'copy-code', label: 'Copy embed code', run })}
  `;
}

function renderHeader(publisher: Publisher, { fault, mend }: Embed): TemplateResult {
  const { work } = publisher;
  if (isFramed(work.choices))
    return html`<p>
      Your editor runs code in a frame, which would cut a dropdown off. Link to the results page instead.
    </p>`;
  const code = { text: writeHeaderCode(work, fault ? NO_ADDRESS : readAddress(work.choices.address)) };
  const type = ({ target }: Event): void => publisher.choose({ resultsAddress: (target as HTMLInputElement).value });
  const run = async (): Promise<string> => {
    if (!fault) return copyCode('header-code', code);
    if (mend) byId(mend).focus();
    throw fault;
  };
  return html`
    <p>Paste this into the header of every page. Its dropdown ends in “See all results”.</p>
    <div class="address">
      <label for="results-address">The page where you pasted the code above. Left empty, it is the folder’s own.</label>
      <input
        id="results-address"
        inputmode="url"
        autocapitalize="off"
        spellcheck="false"
        placeholder="/search"
        .value=${live(work.choices.resultsAddress ?? '')}
        @input=${type}
      />
    </div>
    ${renderCodeBox('header-code', 'header code', code)}
    ${renderAction(publisher, { id: 'copy-header-code', label: 'Copy header code', run })}
  `;
}

function renderPlugin(publisher: Publisher): TemplateResult {
  const run = (): Promise<string> => saveShipped('fuzzy-search-wordpress.zip');
  return html`<div class="plugin">
    <h3>To search your posts and pages, take the plugin</h3>
    <p>
      Upload it under <b>Plugins → Add New → Upload Plugin</b>, activate it, and add the <b>Fuzzy Search</b> block to a
      page. To search the data above instead, follow these steps.
    </p>
    ${renderAction(publisher, { id: 'plugin', label: 'Download the plugin', run })}
  </div>`;
}

/** For the platforms that show our tags. */
export function renderEmbedSteps(publisher: Publisher): TemplateResult {
  const { work } = publisher;
  const embed = embedFor(work);
  const preview =
    work.source.site === 'closed'
      ? html`<p>Unzip it. Its page works once it is on ${work.source.name}.</p>`
      : html`<p>Unzip it, and open <code>index.html</code> to see your search.</p>`;
  return html`
    ${work.choices.platform === 'wordpress' ? renderPlugin(publisher) : nothing}
    <ol>
      ${renderStep('Take your folder', html`${preview}${renderDownload(publisher)}`)}
      ${renderStep('Put it online', renderAddress(publisher, embed))}
      ${renderStep('Paste the code', renderPasting(publisher, embed))}
      ${work.others.length ? renderStep('Put the box in your header', renderHeader(publisher, embed)) : nothing}
    </ol>
  `;
}
