import { loadAddon } from '../loader/load.js';
import type { Backend } from '../backends/backend.js';
import { createHttpBackend } from '../backends/http/index.js';
import { createLocalBackend } from '../backends/index.js';
import type { SourceOptions } from './options.js';
import type { Search } from './search.js';

export { createLocalBackend };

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
  return options.from ? (await loadAddon('page')).withPageSource(backend, search) : backend;
}
