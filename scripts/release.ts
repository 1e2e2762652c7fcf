// Builds all that a release publishes, in release/. It publishes nothing: .github/workflows/release.yml does.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { fromRoot } from './build/paths.ts';
import { gatherRelease } from './build/release-files.ts';

const run = (command: string): unknown => execSync(command, { cwd: fromRoot(''), stdio: 'inherit' });

rmSync(fromRoot('release'), { recursive: true, force: true });
mkdirSync(fromRoot('release'));
run('npm run site');
run('npm pack --ignore-scripts --silent --pack-destination release');
cpSync(fromRoot('site'), fromRoot('release/site'), { recursive: true });
gatherRelease(fromRoot('release'));
console.log('The release is in release/.');
