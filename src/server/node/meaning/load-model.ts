import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FuzzyError } from '../../../engine/errors.js';
import type { Embed } from '../../../semantic/types.js';

/** An optional dependency. In a constant, so that neither the compiler nor a bundler looks for it. */
const RUNTIME = '@huggingface/transformers';

/** The part of Transformers.js that is used. */
interface Runtime {
  pipeline(
    task: 'feature-extraction',
    model: string,
    options: object,
  ): Promise<(texts: string[], options: object) => Promise<{ tolist(): number[][] }>>;
}

/** It is looked for from the working folder too, since `npx` runs us from a folder of its own. */
function loadRuntime(): Runtime {
  for (const from of [import.meta.url, join(process.cwd(), 'index.js')]) {
    const require = createRequire(from);
    const isThere = require.resolve.paths(RUNTIME)?.some((folder) => existsSync(join(folder, RUNTIME)));
    if (isThere) return require(RUNTIME) as Runtime;
  }
  throw new FuzzyError(
    'semantic-failed',
    `A whole model needs its runtime. Run "npm install ${RUNTIME}" here, or use --semantic small, which needs nothing.`,
  );
}

/** `model` is a name or page on Hugging Face, a model's folder, or a module whose default export is an `Embed`. */
export async function loadModel(model: string, downloads: string): Promise<Embed> {
  if (/\.m?js$/.test(model)) return ((await import(pathToFileURL(model).href)) as { default: Embed }).default;
  const name = existsSync(model) ? resolve(model) : model.replace(/^https:\/\/huggingface\.co\/|\/$/g, '');
  const extract = await loadRuntime().pipeline('feature-extraction', name, { dtype: 'q8', cache_dir: downloads });
  return async (texts) => (await extract(texts, { pooling: 'mean' })).tolist();
}
