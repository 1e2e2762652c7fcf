import { loadAddon } from '../loader/load.js';
import type { Backend, Source } from '../backends/backend.js';
import { createHttpBackend } from '../backends/http/index.js';
import { createLocalBackend } from '../backends/index.js';
import type { SourceOptions } from './options.js';
import type { Search } from './search.js';

/** Text that is JSON or has several lines is the thing itself; any other text is its URL. */
export function isUrl(value: unknown): value is string {
  return typeof value === 'string' && !/^\s*[[{]|[\r\n]/.test(value);
}

export function sourceOf({ src, data = src?.trim(), encoding, noCache }: SourceOptions): Source | undefined {
  if (data == null) return;
  return isUrl(data) ? { url: data, encoding, cache: !noCache } : { data, encoding };
}

/** The backend that the options ask for, inside whichever add-ons they need. */
export async function openBackend(options: SourceOptions, search: Search): Promise<Backend> {
  const { endpoint = '', mode = endpoint ? 'api' : 'client', searchKey: key, semantic: model, embed } = options;
  let backend =
    options.backend ??
    (mode === 'client'
      ? createLocalBackend()
      : mode === 'api'
        ? createHttpBackend({ endpoint, key })
        : (await loadAddon('hosted')).createHostedBackend(mode, { endpoint, key }));
  if (model || embed) {
    const report = (error: unknown): void => search.warn(error);
    // Ordinary search answers when semantic mode cannot.
    const addon = await loadAddon('semantic').catch(report);
    backend = addon?.withSemantic(backend, { model, embed, report, cache: !options.noCache }) ?? backend;
  }
  return options.from ? (await loadAddon('display')).withPageSource(backend, search) : backend;
}
