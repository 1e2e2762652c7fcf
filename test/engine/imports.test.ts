import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';

const ENGINE = fileURLToPath(new URL('../../src/engine', import.meta.url));

/** What a file of the engine imports or passes on, with or without the imports of types alone. */
function importsOf(file: string, withTypes: boolean): string[] {
  const statements = readFileSync(join(ENGINE, file), 'utf8').matchAll(
    /^(?:import|export)( type)?[^;']*'(\.[^']+)\.js';/gm,
  );
  return [...statements]
    .filter(([, isType]) => withTypes || !isType)
    .map(([, , path]) => relative(ENGINE, join(ENGINE, dirname(file), `${path}.ts`)).replaceAll('\\', '/'));
}

function circlesIn(files: string[], next: (file: string) => string[]): string[] {
  const done = new Set<string>();
  const visit = (file: string, trail: string[]): string[] => {
    if (trail.includes(file)) return [[...trail.slice(trail.indexOf(file)), file].join(' > ')];
    if (done.has(file)) return [];
    done.add(file);
    return next(file).flatMap((other) => visit(other, [...trail, file]));
  };
  return files.flatMap((file) => visit(file, []));
}

function codeOf(entry: string): string[] {
  const reached = new Set([entry]);
  for (const file of reached) for (const other of importsOf(file, false)) reached.add(other);
  return [...reached];
}

describe("the engine's imports", () => {
  it('never lead round in a circle, even by way of types', () => {
    const files = readdirSync(ENGINE, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
    assert.deepEqual(
      circlesIn(['a'], (file) => [file === 'a' ? 'b' : 'a']),
      ['a > b > a'],
    );
    assert.deepEqual(
      circlesIn(files, (file) => importsOf(file, true)),
      [],
    );
  });

  it('keep letters, explaining, saving, editing, other languages and the extras out of the standard abilities', () => {
    const code = codeOf('abilities/standard.ts');
    assert.ok(code.includes('refine/filters.ts'));
    const extras = /^letters\/|explain|pruning\/|rare\/|saved-index|record-store|^languages\/(index|(?!en)\w\w)\.ts/;
    assert.deepEqual(
      code.filter((file) => extras.test(file)),
      [],
    );
  });

  it('keep all knowledge of columns out of the bare index', () => {
    const code = codeOf('search-index.ts');
    assert.ok(code.includes('request.ts'));
    assert.deepEqual(
      code.filter((file) => /^(columns|refine|understand)\//.test(file)),
      [],
    );
  });
});
