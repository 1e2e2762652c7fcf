import { addonScript, importHost, workerScript } from '../../../loader/code.js';
import { inTime, loadAddon, loadLanguage } from '../../../loader/load.js';
import type { Backend } from '../../backend.js';
import { createConnector } from '../connection.js';
import { DEFAULT_MAX_INDEX_RECORDS } from '../protocol.js';
import { createBackend, type LocalParts } from '../local-backend.js';
import { readUrl } from './read-url.js';
import { watch } from './watch.js';

/** Those that a worker has asked for. */
const scripts = new Map<string, string>();

const connect = createConnector({
  workerScript: async () => [...scripts.values(), await workerScript()].join('\n'),
  startInPage: async (reply) => (await importHost())(reply, loadAddon),
  watch,
  supply: (name) =>
    inTime(name, addonScript(name)).then(
      (script) => (scripts.set(name, script), [0, 0, 'take', [name, script]]),
      (error: Error) => [0, 0, 'take', [name, undefined, error.message]],
    ),
});

const prepare: LocalParts['prepare'] = async ({ language, matching, maxIndexRecords = 0 }) => {
  // So that it comes beside the data. The host will ask for it, and report a failure.
  if (matching === 'letters' || maxIndexRecords > DEFAULT_MAX_INDEX_RECORDS) addonScript('engine').catch(() => {});
  const code = `${language}`.slice(0, 2).toLowerCase();
  return { [code]: (await loadLanguage(code))?.table };
};

/** A backend for client mode. */
export const createLocalBackend = (): Required<Backend> => createBackend({ connect, readUrl, prepare });
