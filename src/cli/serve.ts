import { isIPv6 } from 'node:net';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import type { Summary } from '../backends/backend.js';
import { isFuzzyError } from '../engine/errors.js';
import { SMALL } from '../semantic/types.js';
import { SEARCH_PATH } from '../server/app.js';
import { isLoopback } from '../server/node/listen.js';
import { snippetFor } from '../server/node/pages.js';
import { startServer, type RunningServer, type ServerOptions } from '../server/node/start.js';
import { textFlag, usageError, type Command, type Flags } from './command.js';
import { SETTINGS_FLAGS, SOURCE_FLAGS } from './input.js';
import {
  portOf,
  restrictionFlag,
  semanticOf,
  SERVER_FLAGS,
  serverKeys,
  stateFolderOf,
  timeFlag,
  wholeFlag,
} from './serve-flags.js';
import { sourceOptions } from './serve-source.js';
import { sourceWarnings } from './serve-warnings.js';
import { printable, warn, warnLoudly } from './terminal.js';
import { THREAD_SCRIPT } from './thread-script.js';

const HIGHEST_RATE_LIMIT = 1_000_000;
const LONGEST_DEADLINE = '1h';

const messageOf = (error: unknown): string =>
  isFuzzyError(error) ? error.message : String((error as Error).stack ?? error);
const recordsIn = ({ count }: Summary): string => `${count.toLocaleString('en')} ${count === 1 ? 'record' : 'records'}`;

function serverOptions(source: string, flags: Flags): ServerOptions {
  if (flags.anonymize && !flags.analytics) throw usageError('--anonymize goes with --analytics.');
  const allow = restrictionFlag(flags, 'allow');
  const keys = serverKeys();
  const stateFolder = stateFolderOf(source, flags);
  return {
    ...sourceOptions(source, flags, flags.state || flags.analytics || keys.adminKey ? stateFolder : undefined),
    ...keys,
    allowShrink: !!flags['allow-shrink'],
    threadScript: THREAD_SCRIPT,
    deadlineMs: timeFlag(flags, 'deadline', LONGEST_DEADLINE),
    allow,
    host: textFlag(flags, 'host') || '127.0.0.1',
    port: portOf(flags),
    cors: restrictionFlag(flags, 'cors'),
    rateLimit: wholeFlag(flags, 'rate-limit', HIGHEST_RATE_LIMIT),
    trustProxy: !!flags['trust-proxy'],
    analytics: flags.analytics ? { anonymize: !!flags.anonymize } : undefined,
    semantic: semanticOf(flags),
    stateFolder,
    // This file is two folders below the package, both as source and as built.
    scriptFolder: fileURLToPath(new URL('../../dist/', import.meta.url)),
    reloaded: (summary) => console.log(`Reloaded: ${recordsIn(summary)}.`),
    reloadFailed: (error) => warn(`Could not reload, so the last good data is still served. ${messageOf(error)}`),
    report: (error) => warn(messageOf(error)),
  };
}

function describeMeaning(model: string, isOn: boolean): string {
  if (model !== SMALL) return isOn ? `from ${model}` : 'off, since the model failed';
  return isOn ? 'from the small table' : 'off: the small table is for records that are mostly English words';
}

function welcome({ port, summary, edits, hasMeaning }: RunningServer, options: ServerOptions): string {
  const { host, adminKey, searchKey, stateFolder, semantic } = options;
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  const address = `http://${name}:${port}`;
  const facts = [
    ['Searched', summary.fields.join(', ')],
    ['Visible', `${summary.allFields.join(', ')}${options.allow ? '' : ' (limit them with --allow)'}`],
    ...(semantic ? [['Meaning', describeMeaning(semantic.model, hasMeaning)]] : []),
    ['Reachable', isLoopback(host) ? 'from this machine only' : 'from the network, without HTTPS'],
    ['Writes', adminKey ? `with the admin key, kept in ${stateFolder}` : 'off (set FUZZY_ADMIN_KEY)'],
    ...(edits.count ? [['Edited', `${edits.count} written or deleted earlier, over the source's own`]] : []),
    ...(edits.settings ? [['Settings', 'those published earlier, in place of --config and flags']] : []),
  ];
  return [
    `Serving ${recordsIn(summary)} at ${address}${SEARCH_PATH}`,
    '',
    ...facts.map(([label, fact]) => `  ${label.padEnd(10)} ${printable(fact)}`),
    '',
    searchKey ? 'Paste this into your page:' : `Try it at ${address}/ or paste this into your page:`,
    '',
    snippetFor(address, searchKey),
    '',
  ].join('\n');
}

/** Left alone, each thread's heap grows to several times what it holds. These cost a tenth of the speed. */
const SMALL_HEAPS = '--heap-growing-percent=30 --max-semi-space-size=4';

export const serve: Command = {
  name: 'serve',
  summary: 'Run a search server for a file or URL',
  operands: ['FILE_OR_URL'],
  flags: { ...SERVER_FLAGS, ...SETTINGS_FLAGS, ...SOURCE_FLAGS },
  notes: [
    'Keys come from the environment:',
    '  FUZZY_ADMIN_KEY   allows writes, publishing settings and reading analytics',
    '  FUZZY_SEARCH_KEY  must come with every search',
    "  FUZZY_ENGINE_KEY  the hosted engine's, with --engine",
  ],
  async run([source], flags) {
    const options = serverOptions(source, flags);
    if (options.semantic && options.semantic.model !== SMALL) {
      console.log('Reading the records with the model. The first time can take minutes.');
    }
    setFlagsFromString(SMALL_HEAPS);
    const server = await startServer(options);
    const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
    console.log(welcome(server, options));
    for (const lines of sourceWarnings(source, flags, server.summary)) warnLoudly(lines);
    await stopped;
    await server.close();
    // A refresh may still be waiting for its URL.
    process.exit();
  },
};
