import { chmod, rm } from 'node:fs/promises';
import { build as rolldownBuild, type Plugin } from 'rolldown';
import { transformSync } from 'rolldown/utils';
import { build as viteBuild } from 'vite';
import { notePackages } from './notices.ts';
import { fromRoot } from './paths.ts';
import { litTemplates } from './templates.ts';
import { workerCodeAsText } from './worker-code.ts';

const ELEMENTS = ['search', 'results', 'filter', 'sort', 'dialog', 'source', 'why', 'tuning-panel'];

/** Each file in dist/esm that package.json exports, and its source. */
const ENTRIES: Record<string, string> = {
  index: 'src/index.ts',
  engine: 'src/engine/index.ts',
  data: 'src/data/index.ts',
  adapters: 'src/backends/adapters/index.ts',
  react: 'src/react/index.ts',
  semantic: 'src/semantic/index.ts',
  ...Object.fromEntries(ELEMENTS.map((name) => [`elements/${name}`, `src/elements/${name}/index.ts`])),
};

/** Lit, and the optional peers. All else is bundled in, so that installing the package stays light. */
const EXTERNAL = /^(lit|react|@huggingface)(\/|$)/;

/** Node 20 is slow to define the class fields that several kinds of node inherit: a third of the time of reading a site. */
const ASSIGNED_DOM_FIELDS: Plugin = {
  name: 'assigned-dom-fields',
  transform: {
    filter: { id: /domhandler[\\/]dist[\\/]node\.js$/ },
    handler: (code, id) =>
      transformSync(id, code, { target: 'es2021', assumptions: { setPublicClassFields: true } }).code,
  },
};

export async function buildEsm(): Promise<void> {
  const entry = Object.fromEntries(Object.entries(ENTRIES).map(([name, file]) => [name, fromRoot(file)]));
  await viteBuild({
    configFile: false,
    root: fromRoot(''),
    logLevel: 'warn',
    publicDir: false,
    plugins: [workerCodeAsText(), litTemplates(), notePackages],
    build: {
      outDir: 'dist/esm',
      target: 'es2022',
      minify: false,
      reportCompressedSize: false,
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        external: EXTERNAL,
        output: {
          topLevelVar: false,
          // React Server Components need it.
          banner: (chunk) => (chunk.name === 'react' ? "'use client';" : ''),
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
        },
      },
    },
  });
}

export async function buildNode(): Promise<void> {
  await rm(fromRoot('dist/node'), { recursive: true, force: true });
  // Neutral, so that the one file runs in Node and in edge runtimes.
  await rolldownBuild({
    input: fromRoot('src/server/index.ts'),
    platform: 'neutral',
    resolve: { mainFields: ['module', 'main'] },
    external: EXTERNAL,
    plugins: [notePackages],
    output: { file: fromRoot('dist/node/server.js'), codeSplitting: false },
  });
  await rolldownBuild({
    input: { cli: fromRoot('src/cli/main.ts'), 'cli-thread': fromRoot('src/cli/thread.ts') },
    platform: 'node',
    external: EXTERNAL,
    plugins: [notePackages, ASSIGNED_DOM_FIELDS],
    output: { dir: fromRoot('dist/node'), chunkFileNames: 'cli-[name].js' },
  });
  await chmod(fromRoot('dist/node/cli.js'), 0o755);
}
