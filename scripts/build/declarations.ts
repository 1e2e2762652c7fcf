import { rm } from 'node:fs/promises';
import ts from 'typescript';
import { fromRoot } from './paths.ts';
import { buildTagTypes } from './tag-types.ts';

/** Writes dist/types. Checking the types is left to `npm run typecheck`, which halves the time. */
export async function buildTypes(): Promise<void> {
  await rm(fromRoot('dist/types'), { recursive: true, force: true });
  const { config } = ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile);
  const published = { ...config, include: ['src'], exclude: [...config.exclude, 'src/bundles', 'src/cli'] };
  const { options, fileNames } = ts.parseJsonConfigFileContent(published, ts.sys, fromRoot(''));
  const program = ts.createProgram(fileNames, {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: fromRoot('src'),
    outDir: fromRoot('dist/types'),
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  await buildTagTypes();
}
