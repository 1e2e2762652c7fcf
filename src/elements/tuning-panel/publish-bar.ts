import { html, type TemplateResult } from 'lit';
import { draftFromFile, publishable, readSettingsFile, writeSettingsFile } from '../../tuning/draft.js';
import { renderError } from '../view-helpers.js';
import { askServer } from './admin.js';
import { entry, icon, iconButton } from './controls.js';
import { bytesOf, download, fileButton } from './files.js';
import { pageCode, type PageCode } from './page-code.js';
import type { Panel } from './panel.js';

/** What stands open above the bar. */
type Drawer =
  | ({ kind: 'code'; copied: boolean } & PageCode)
  | { kind: 'key'; error?: Error }
  | { kind: 'done'; text: string }
  | { kind: 'error'; error: Error };

/** Says who can see the draft, and offers the ways to publish it. */
export class PublishBar {
  private drawer?: Drawer;
  /** What the drawer speaks of. It closes when that changes, so that it never shows stale code. */
  private subject = '';

  constructor(private readonly panel: Panel) {}

  render(): TemplateResult {
    const { words, session } = this.panel;
    if (this.subject !== this.currentSubject()) this.drawer = undefined;
    const isDraft = session.isChanged || !!session.notes.logTo;
    const missing = session.workbench ? [] : session.missingColumns;
    const askForKey = (): void => this.show({ kind: 'key' }, '#admin-key');
    return html`
      <div class="publish" part="publish">
        ${
          this.drawer &&
          html`<div
            class="drawer"
            @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && this.show(undefined, '#copy', '.actions button')}
          >
            <div>${this.renderDrawer(this.drawer)}</div>
            ${iconButton('remove', words.close, () => this.show(undefined, '#copy', '.actions button'))}
          </div>`
        }
        <p class="state ${isDraft ? 'draft' : ''}">
          <b>${isDraft ? words.unpublished : words.unchanged}</b>
          <small
            >${isDraft ? this.howToPublish() : words.unchangedHint} ${isDraft && !session.stored ? words.notStored : ''}
            ${missing.length ? words.missingColumns(missing) : ''}</small
          >
        </p>
        <div class="actions">
          ${fileButton(words.load, '.json', (file) => this.load(file))}
          <button class="link" @click=${() => this.save()}>${words.download}</button>
          ${
            session.workbench
              ? ''
              : html`<button id="copy" class="button ${session.hasServer ? '' : 'primary'}" @click=${() => this.copy()}>
                  <span>${icon('copy')}${words.copy}</span>
                </button>`
          }
          ${session.hasServer ? html`<button class="button primary" @click=${askForKey}><span>${words.publishToServer}</span></button>` : ''}
        </div>
      </div>
    `;
  }

  /** Gives the room back once the maker has returned to tuning. */
  close(): void {
    if (this.drawer) this.show(undefined);
  }

  async copy(): Promise<void> {
    const { words, session, lab } = this.panel;
    if (session.workbench) return session.workbench.publish();
    const code = await pageCode(session, await lab.records());
    const copied = await this.writeToClipboard(code.code);
    this.show({ kind: 'code', copied, ...code }, '#code');
    this.panel.announce(copied ? words.copied : words.copyByHand);
  }

  /** Frames and plain HTTP pages have no clipboard to write to. */
  private async writeToClipboard(text: string): Promise<boolean> {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      return false;
    }
  }

  private howToPublish(): string {
    const { words, session } = this.panel;
    if (session.hasServer) return words.unpublishedOnServer;
    return session.search.options?.endpoint ? words.unpublishedOnEngine : words.unpublishedHint;
  }

  private currentSubject(): string {
    const { history, notes } = this.panel.session;
    return JSON.stringify([history.current, notes.logTo, notes.anonymize]);
  }

  private show(drawer: Drawer | undefined, ...focus: string[]): void {
    this.drawer = drawer;
    this.subject = this.currentSubject();
    if (drawer?.kind === 'done') this.panel.announce(drawer.text);
    void this.panel.focus(...focus);
  }

  private renderDrawer(drawer: Drawer): TemplateResult | undefined {
    const { words } = this.panel;
    switch (drawer.kind) {
      case 'code':
        return html`
          <p>${drawer.copied ? [icon('check'), ' ', words.copied] : words.copyByHand}</p>
          <input
            id="code"
            type="text"
            readonly
            dir="ltr"
            aria-label=${words.code}
            .value=${drawer.code}
            @focus=${({ target }: Event) => (target as HTMLInputElement).setSelectionRange(0, drawer.code.length, 'backward')}
          />
          ${drawer.isLocal ? html`<small>${words.localAddress}</small>` : ''}
        `;
      case 'key':
        return html`
          <p>
            <label for="admin-key"><b>${words.adminKey}</b></label> <small>${words.adminKeyHint}</small>
          </p>
          ${entry({
            id: 'admin-key',
            type: 'password',
            value: this.panel.adminKey,
            action: words.publish,
            input: (key) => (this.panel.adminKey = key),
            submit: () => this.publish(),
          })}
          ${renderError(drawer.error)}
        `;
      case 'done':
        return html`<p>${icon('check')} ${drawer.text}</p>`;
      case 'error':
        return renderError(drawer.error);
    }
  }

  save(): void {
    const { settings, history, notes } = this.panel.session;
    const file = writeSettingsFile(settings, { look: history.current.look, marks: notes.marks });
    download('search-settings.json', file, 'application/json');
  }

  private async load(file: File): Promise<void> {
    const { words, session, lab } = this.panel;
    try {
      const loaded = readSettingsFile(await bytesOf(file));
      session.load({ ...loaded, draft: draftFromFile(loaded.draft, session.page, await lab.usualFields()) });
      this.show({ kind: 'done', text: words.loaded(file.name) });
    } catch (error) {
      this.show({ kind: 'error', error: error as Error });
    }
  }

  private async publish(): Promise<void> {
    const { words, session } = this.panel;
    const { search } = session;
    try {
      // The page's own attributes, such as its filters, are not the server's business.
      await askServer(this.panel, '/settings', publishable({ ...search.summary?.settings, ...session.draft }));
      await search.configure(search.options!, search.owner);
      session.refresh();
      this.show(
        { kind: 'done', text: Object.keys(session.draft).length ? words.overridden : words.published },
        '#copy',
      );
    } catch (error) {
      this.show({ kind: 'key', error: error as Error }, '#admin-key');
    }
  }
}
