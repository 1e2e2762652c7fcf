import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { UNTRANSLATED } from '../../src/loader/load.js';
import { hasTable } from '../../src/semantic/table/table-meanings.js';
import { MEANING_KILOBYTES } from '../meaning.js';
import { languageOf } from '../work.js';
import { SEARCH_LANGUAGES } from './choices.js';
import { renderAction, renderTick } from './controls.js';
import { renderEmbedSteps } from './embed-steps.js';
import { renderEngineSteps } from './engine-steps.js';
import { listFolder } from './folder.js';
import { PLATFORMS, type PlatformId } from './platforms.js';
import { saveShipped, type Publisher } from './publisher.js';

const LANGUAGE_NAMES = new Intl.DisplayNames('en', { type: 'language' });

function renderPlatforms(publisher: Publisher): TemplateResult {
  const choices = Object.entries(PLATFORMS).map(
    ([id, { name }]) =>
      html`<label>
        <input
          type="radio"
          name="platform"
          value=${id}
          .checked=${id === publisher.work.choices.platform}
          @change=${() => publisher.choose({ platform: id as PlatformId })}
        />${name}
      </label>`,
  );
  return html`<fieldset class="platforms">
    <legend>Where will it go?</legend>
    ${choices}
  </fieldset>`;
}

function renderMeaning(publisher: Publisher): TemplateResult {
  return html`${renderTick(publisher, 'findsMeaning', 'Search by meaning too')}
    <p id="meaning-note" class="note">
      For questions in English: “smashed” finds “broken”. Each visitor fetches about ${MEANING_KILOBYTES} KB more, once,
      after the search is ready.
      ${publisher.work.semantic ? html`<a href="#try">Try it</a> to see the difference.` : nothing}
    </p>`;
}

function renderVisitorChoices(publisher: Publisher): TemplateResult {
  const language = languageOf(publisher.work);
  const change = ({ target }: Event): void => publisher.choose({ language: (target as HTMLSelectElement).value });
  const retitle = ({ target }: Event): void => publisher.choose({ title: (target as HTMLInputElement).value });
  const options = ['en', ...SEARCH_LANGUAGES, ''].map(
    (code) =>
      html`<option value=${code} .selected=${code === language}>
        ${code ? LANGUAGE_NAMES.of(code) : 'Same as the page'}
      </option>`,
  );
  return html`<div class="card">
    <h3>For your visitors</h3>
    <label class="setting"
      >Page title
      <input
        id="title"
        placeholder=${publisher.work.title}
        .value=${live(publisher.work.choices.title ?? '')}
        @input=${retitle}
    /></label>
    <label class="setting"
      >Language
      <select id="language" @change=${change}>
        ${options}
      </select></label
    >
    ${UNTRANSLATED.includes(language) ? html`<p class="note">It ranks in this language, but its buttons stay English.</p>` : nothing}
    ${renderTick(publisher, 'explains', 'Offer “Why this result?”')}
    ${hasTable(language) ? renderMeaning(publisher) : nothing}
  </div>`;
}

function renderContents({ work }: Publisher): TemplateResult {
  const files = listFolder(work).filter(({ about }) => about);
  return html`<div class="card">
    <h3>In your folder</h3>
    <ul class="files">
      ${files.map(({ name, about }) => html`<li><code>${name}</code> ${about}</li>`)}
    </ul>
    <p class="note">Anyone can open these files. See <a href="#columns">what visitors can read</a>.</p>
  </div>`;
}

function renderExtras(publisher: Publisher): TemplateResult {
  const extra = (id: string, label: string, file: string): TemplateResult =>
    renderAction(publisher, { id, label, run: () => saveShipped(file), isMinor: true });
  return html`<div class="card">
    <h3>To build by hand</h3>
    <p class="note">The scripts for the manual’s recipes, and a finished dining guide to take apart.</p>
    <div class="extras">
      ${extra('scripts', 'All the scripts', 'fuzzy.zip')} ${extra('starter', 'The starter', 'fuzzy-starter.zip')}
    </div>
  </div>`;
}

export function renderPublishing(publisher: Publisher): TemplateResult {
  const { pasting } = PLATFORMS[publisher.work.choices.platform];
  return html`
    ${renderPlatforms(publisher)}
    <div class="ways">
      ${pasting ? renderVisitorChoices(publisher) : nothing}
      <div class="card steps">${(pasting ? renderEmbedSteps : renderEngineSteps)(publisher)}</div>
      ${renderContents(publisher)} ${renderExtras(publisher)}
    </div>
  `;
}
