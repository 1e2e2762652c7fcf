import { deflateRawSync } from 'node:zlib';
import { minify } from 'terser';
import { fromRoot } from './paths.ts';
import { bundleAddons, bundleMain } from './script-bundles.ts';

/** Each folder's or file's share of the main script, from 0 to 1: how much its code adds to the compressed whole. */
export async function measureShares(byFile: boolean): Promise<[name: string, share: number][]> {
  // A call marks where each module begins, and no code may move across one.
  const code = await bundleMain((await bundleAddons()).lenders, {
    name: 'mark-modules',
    transform: (source, id) => `MODULE(${JSON.stringify(id.replace(fromRoot(''), ''))});${source}`,
  });
  const marked = await minify(`(() => { ${code}; use(main); })()`, { compress: { reduce_vars: false } });
  const pieces = marked.code!.split(/MODULE\("(.*?)"\)[,;]?/);

  const bytes = new Map<string, number>();
  let text = '';
  let total = 0;
  for (let i = 1; i < pieces.length; i += 2) {
    text += pieces[i + 1];
    const added = deflateRawSync(text).length - total;
    const file = pieces[i];
    const name = file.includes('node_modules/') ? 'lit' : byFile ? file : file.replace(/\/[^/]*$/, '');
    bytes.set(name, (bytes.get(name) ?? 0) + added);
    total += added;
  }
  return [...bytes].sort().map(([name, count]) => [name, count / total]);
}
