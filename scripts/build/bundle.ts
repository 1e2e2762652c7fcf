import { minify } from '@swc/core';
import { build, type OutputOptions, type Plugin, type RolldownOptions } from 'rolldown';
import { importGlobPlugin } from 'rolldown/experimental';
import { notePackages } from './notices.ts';
import { fromRoot } from './paths.ts';
import { litTemplates } from './templates.ts';

export interface BundleOptions extends Pick<RolldownOptions, 'external' | 'plugins'> {
  /** Code to put before and after the bundle, which declares the entry's exports as `main`. */
  wrapper?: [before: string, after: string];
  output?: OutputOptions;
}

/** Scripts have their own way to Lit and to more code. */
const STAND_INS: Plugin = {
  name: 'stand-ins',
  resolveId(id, importer) {
    if (id === 'lit') return fromRoot('src/bundles/lit.ts');
    if (/(^\.|\/loader)\/code\.js$/.test(id) && importer?.startsWith(fromRoot('src')))
      return fromRoot('src/bundles/code.ts');
  },
};

/** It finds savings that the bundler's own minifier, which runs after it, does not. Neither renames a property. */
const SWC: Plugin = {
  name: 'swc',
  renderChunk: (code, _, { sourcemap }) =>
    minify(code, {
      ecma: 2022,
      sourceMap: !!sourcemap,
      compress: { passes: 3 },
      mangle: true,
      format: { asciiOnly: true },
    }),
};

/** One minified classic script, written to `dist/` with its source map if `file` is given. */
export async function bundle(input: string, file?: string, options: BundleOptions = {}): Promise<string> {
  const { wrapper: [banner, footer] = [], external, plugins, output: more } = options;
  const { output } = await build({
    input,
    checks: { bundlerTimings: false },
    platform: 'browser',
    transform: { target: 'es2022' },
    optimization: { inlineConst: { mode: 'all', pass: 3 } },
    treeshake: { moduleSideEffects: (id) => !/node_modules\/(@lit|lit)/.test(id) },
    external,
    plugins: [STAND_INS, plugins, importGlobPlugin({ root: fromRoot('') }), litTemplates(), notePackages, SWC],
    write: !!file,
    output: {
      file: file && fromRoot(`dist/${file}`),
      format: 'iife',
      name: 'main',
      banner,
      footer,
      postBanner: file && '/*! fuzzy-mini-sdk, MIT. See NOTICES.txt */',
      codeSplitting: false,
      esModule: false,
      generatedCode: { symbols: false },
      comments: false,
      minify: true,
      // A page that declares no character set would misread anything else.
      charset: 'ascii',
      sourcemap: !!file && 'hidden',
      // It ends its line, for hosts that join scripts.
      postFooter: file && `//# sourceMappingURL=${file}.map\n`,
      ...more,
    },
  });
  return output[0].code;
}
