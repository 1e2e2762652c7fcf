import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** An absolute path with forward slashes, as bundlers spell module ids. */
export function fromRoot(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url)).replaceAll('\\', '/');
}

/** Each file in addons/ is one, and so is each language but English. */
export function allAddons(): [name: string, file: string][] {
  return ['addons', 'languages'].flatMap((folder) =>
    readdirSync(fromRoot(`src/${folder}`))
      .filter((file) => file.endsWith('.ts') && file !== 'en.ts')
      .sort()
      .map((file): [string, string] => [file.slice(0, -'.ts'.length), fromRoot(`src/${folder}/${file}`)]),
  );
}

const DISPLAY = ['views', 'popups', 'page', 'log'];

/** The add-on files of earlier releases, which pages may name in tags of their own, and the add-ons that each now holds. */
export const FORMER_NAMES: Record<string, string[]> = {
  formats: ['files'],
  services: ['files'],
  'settings-file': ['files'],
  display: DISPLAY,
  mount: DISPLAY,
  'page-source': DISPLAY,
  popup: DISPLAY,
  rows: DISPLAY,
  shortcut: DISPLAY,
  telemetry: DISPLAY,
  'url-param': DISPLAY,
  'why-popover': ['why'],
  assistant: ['tuning'],
  panel: ['tuning'],
  adapters: ['hosted'],
};
