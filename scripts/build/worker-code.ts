import type { Plugin } from 'rolldown';
import { bundle } from './bundle.ts';
import { fromRoot } from './paths.ts';
import { addonWrapper } from './script-bundles.ts';

const LIST = fromRoot('src/loader/worker-scripts.ts');
const PREFIX = 'virtual:worker-script/';
const WORKER_ADDONS = ['engine', 'files', 'xlsx', 'calendar', 'pack'];

/** For ES modules: fills in src/loader/worker-scripts.ts. */
export function workerCodeAsText(): Plugin & { enforce: 'pre' } {
  return {
    name: 'worker-code-as-text',
    enforce: 'pre',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    async load(id) {
      if (id === LIST) {
        return `export default { ${['host', ...WORKER_ADDONS].map((name) => `${name}: () => import('${PREFIX}${name}')`)} };`;
      }
      if (!id.startsWith(`\0${PREFIX}`)) return;
      const name = id.slice(PREFIX.length + 1);
      const code = await (name === 'host'
        ? bundle(fromRoot('src/bundles/host.ts'))
        : bundle(fromRoot(`src/addons/${name}.ts`), undefined, { wrapper: addonWrapper(name) }));
      return `export default ${JSON.stringify(code)};`;
    },
  };
}
