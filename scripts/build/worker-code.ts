import { readFile } from 'node:fs/promises';
import { build, type Plugin } from 'rolldown';
import { virtualModule, type Lender } from './borrowing.ts';
import { fromRoot } from './paths.ts';

export const HOST = fromRoot('src/backends/local/host.ts');
const WORKER_ADDONS = fromRoot('src/addons/worker/');
const AS_MODULE = '?module';

/** The host and the worker add-ons: modules whose default export must be able to travel to a worker as text. */
function isWorkerCode(id: string): boolean {
  return (id === HOST || id.startsWith(WORKER_ADDONS)) && id.endsWith('.ts');
}

/** A module's default export and all that it imports, as one function that refers to nothing outside itself. */
async function closeOver(
  file: string,
  minify: boolean,
  plugins: Plugin[] = [],
  prelude = '',
): Promise<{ code: string; files: string[] }> {
  const { output } = await build({
    input: file,
    platform: 'browser',
    plugins,
    write: false,
    transform: { target: 'es2022' },
    output: { format: 'iife', name: 'main', exports: 'default', strict: false, codeSplitting: false, minify },
  });
  const [{ code, moduleIds }] = output;
  return {
    code: `function (...args) { ${prelude}${code}\nreturn main(...args); }`,
    files: moduleIds.filter((id) => !id.startsWith('\0')),
  };
}

/**
 * For script builds. The page calls the function and the worker is made of its text, so the code ships once. The host
 * lends its code to its add-ons and, when it is called with no arguments, to the page.
 */
export function workerCodeAsFunction(host: Lender, plugins: Plugin[] = []): Plugin {
  const lending = virtualModule(
    'lending-host',
    () => `${host.declaration} import start from ${JSON.stringify(HOST)};
      export default (reply, addons) => (reply ? start(reply, addons, lend()) : lend());`,
  );
  return {
    name: 'worker-code-as-function',
    async load(id) {
      if (!isWorkerCode(id)) return;
      const { code } = await (id === HOST
        ? closeOver(lending.name, false, [lending, ...plugins])
        : closeOver(id, false, [host.plugin(), ...plugins], 'const [lent] = args;'));
      return `export default ${host.settle(code)}`;
    },
  };
}

/**
 * For ES modules, where the user's bundler may make a function depend on helpers outside it. The worker's text is
 * a string, and the page imports the ordinary module only if it has to run the code itself.
 */
export function workerCodeAsText({ minify = false } = {}): Plugin & { enforce: 'pre' } {
  return {
    name: 'worker-code-as-text',
    enforce: 'pre',
    resolveId: (id) => (id.endsWith(AS_MODULE) ? id : undefined),
    async load(id) {
      if (id.endsWith(AS_MODULE)) return readFile(id.slice(0, -AS_MODULE.length), 'utf8');
      if (!isWorkerCode(id)) return;
      const { code, files } = await closeOver(id, minify);
      for (const file of files) this.addWatchFile(file);
      return `
        const run = async (...args) => (await import(${JSON.stringify(id + AS_MODULE)})).default(...args);
        run.toString = () => ${JSON.stringify(code)};
        export default run;`;
    },
  };
}
