import type { HostedOptions } from '../backends/adapters/connection.js';
import { backendFor } from '../backends/adapters/hosted-backend.js';
import { meilisearch } from '../backends/adapters/meilisearch/adapter.js';
import { typesense } from '../backends/adapters/typesense/adapter.js';
import type { Backend } from '../backends/backend.js';
import { FuzzyError } from '../engine/errors.js';
import type * as self from './hosted.js';

declare module '../loader/load.js' {
  interface Addons {
    hosted: typeof self;
  }
}

/** Only these two engines have keys that are safe in a page. */
export function createHostedBackend(mode: string, options: HostedOptions): Backend {
  const adapter = [typesense, meilisearch].find(({ name }) => name.toLowerCase() === mode.trim().toLowerCase());
  if (adapter) return backendFor(adapter, options);
  throw new FuzzyError(
    'bad-setting',
    `There is no mode "${mode}". Use client, api, typesense or meilisearch. ` +
      'OpenSearch and Elasticsearch are searched in api mode, through "fuzzy-mini-sdk serve".',
  );
}
