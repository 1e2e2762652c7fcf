#!/usr/bin/env node
import type { Command } from './command.js';
import { crawl } from './crawl.js';
import { dispatch } from './dispatch.js';
import { exportCommand } from './export.js';
import { pack } from './pack.js';
import { prebuild } from './prebuild.js';
import { push } from './push.js';
import { search } from './search.js';
import { serve } from './serve.js';

const COMMANDS: Command[] = [search, crawl, pack, serve, prebuild, push, exportCommand];

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

process.exitCode = await dispatch(COMMANDS, process.argv.slice(2));
