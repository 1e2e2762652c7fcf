import { scriptUrl } from '../loader/script-url.js';
import type { Embed } from './types.js';

const RUNTIME_PACKAGE = '@huggingface/transformers';
const RUNTIME_ON_CDN = `https://cdn.jsdelivr.net/npm/${RUNTIME_PACKAGE}@4.3.2/dist/transformers.min.js`;

/** Kept as text, because a bundler would rewrite its imports. */
const WORKER = `
async function load({ model, runtime, isOwnRuntime }) {
  if (/\\.m?js$/.test(new URL(model).pathname)) return (await import(model)).default;
  const { env, pipeline } = await import(runtime);
  Object.assign(env, { allowLocalModels: false, remoteHost: model, remotePathTemplate: '.' });
  if (isOwnRuntime) {
    const beside = (extension) => new URL('ort-wasm-simd-threaded.' + extension, runtime).href;
    env.backends.onnx.wasm.wasmPaths = { mjs: beside('mjs'), wasm: beside('wasm') };
  }
  const extract = await pipeline('feature-extraction', 'model', { dtype: 'q8', device: 'wasm' });
  return async (texts) => (await extract(texts, { pooling: 'mean' })).tolist();
}
let loading;
onmessage = async ({ data: { setup, texts }, ports: [port] }) => {
  try {
    port.postMessage({ vectors: await (await (loading ??= load(setup)))(texts) });
  } catch (error) {
    port.postMessage({ problem: error?.message ?? String(error) });
  }
};`;

interface Reply {
  vectors?: number[][];
  problem?: string;
}

const absolute = (url: string): string => new URL(url, document.baseURI).href;

/** A worker does not inherit the page's import map. */
function mappedRuntime(): string | undefined {
  return [...document.querySelectorAll('script[type=importmap]')]
    .map((script) => (JSON.parse(script.textContent!) as { imports?: Record<string, string> }).imports)
    .find((imports) => imports?.[RUNTIME_PACKAGE])?.[RUNTIME_PACKAGE];
}

/** The address of a model's page on Hugging Face stands for that of its files. */
const filesOf = (model: string): string =>
  model.replace(/^(https:\/\/huggingface\.co\/[^/]+\/[^/]+)\/?$/, '$1/resolve/main');

export interface Model {
  embed: Embed;
  close(): void;
}

/** Runs a model in a worker of its own, so that neither the page nor ordinary search waits for it. */
export function openModel(model: string, runtime = mappedRuntime()): Model {
  const setup = {
    model: filesOf(absolute(model)),
    runtime: absolute(runtime ?? RUNTIME_ON_CDN),
    isOwnRuntime: !!runtime,
  };
  const code = URL.createObjectURL(new Blob([WORKER], { type: 'text/javascript' }));
  const worker = new Worker(scriptUrl(code));
  const died = new Promise<Reply>((resolve) => {
    worker.onerror = ({ message }) => resolve({ problem: message || 'this page does not allow a worker' });
  });
  return {
    async embed(texts) {
      const { port1, port2 } = new MessageChannel();
      const answered = new Promise<Reply>((resolve) => (port1.onmessage = ({ data }) => resolve(data as Reply)));
      worker.postMessage({ setup, texts }, [port2]);
      const { vectors, problem } = await Promise.race([answered, died]);
      port1.close();
      if (problem !== undefined) throw new Error(`the model at ${model} did not run (${problem})`);
      return vectors!;
    },
    close() {
      worker.terminate();
      URL.revokeObjectURL(code);
    },
  };
}
