import type { Opened } from '../backends/local/host.js';
import type { Copy, UrlSource } from '../backends/local/protocol.js';
import type { Settings } from '../engine/types.js';
import type { loadAddon } from '../loader/load.js';
import { filesBeside } from '../pack/read/fetch-file.js';
import { readPack, type PackTools } from '../pack/read/pack.js';
import { Typing } from '../pack/read/typing.js';
import type * as self from './pack.js';

interface HostParts extends Pick<PackTools, 'create'> {
  wantsExtras(records: unknown[], settings: Settings): boolean;
  need: typeof loadAddon;
}

export async function openPack(
  { url, bytes, cache }: UrlSource & Copy,
  settings: Settings,
  { need, create, wantsExtras }: HostParts,
): Promise<Opened> {
  const tools: PackTools = {
    readFile: filesBeside(url, cache),
    create,
    wantsExtras: (own) => wantsExtras([], own),
    extras: () => need('engine'),
  };
  const { summary, search, explain } = await readPack(bytes, settings, tools);
  const typing = new Typing();
  return {
    index: { records: [], fields: summary.fields },
    wanted: 0,
    roles: summary.roles,
    summary,
    search: (query, overrides, ticket) => typing.during(query, ticket, (pace) => search(query, overrides, pace)),
    abandon: (ticket) => typing.abandon(ticket),
    explain,
  };
}

declare module '../loader/load.js' {
  interface Addons {
    pack: typeof self;
  }
}
