import { minifySync, parseSync, Visitor } from 'rolldown/utils';
import { minify, type MinifyOptions } from 'terser';
import { escapeToAscii } from '../../src/engine/escape.ts';

/** `pure_getters` drops a property read whose value is unused, so the budgeted scripts must not rely on one. */
const TERSER: MinifyOptions = {
  ecma: 2020,
  compress: {
    hoist_funs: true,
    unsafe_arrows: true,
    keep_fargs: false,
    pure_getters: true,
    inline: 2,
    lhs_constants: false,
  },
  format: { comments: false, wrap_func_args: false },
};

/** Quick, for the files that have no budget. */
export function minified(code: string): string {
  const result = minifySync('script.js', code, { compress: { target: 'es2022' } });
  if (result.errors.length) throw new Error(result.errors[0].message);
  // A page that declares no character set would misread anything else.
  return escapeToAscii(result.code);
}

/** Gives the properties short names, the same in every script that it is given. `code` tells which are used most. */
export function shortener(code: string, properties: string[]): (code: string) => Promise<string> {
  const words = code.match(/[\w$]+(?=:)|(?<=\.)[\w$]+/g)!;
  const uses = new Map(properties.map((name) => [name, words.filter((word) => word === name).length]));
  // By name among equals, since the bundler meets files in no fixed order.
  const mostUsedFirst = properties.toSorted().sort((a, b) => uses.get(b)! - uses.get(a)!);
  const regex = new RegExp(`^(${properties.join('|').replaceAll('$', '\\$')})$`);
  const nameCache = {};
  // Terser hands out the shortest names first, in the order met. The next pass drops this object.
  const shown = `({${mostUsedFirst.map((name) => `${name}:0`)}});`;
  return async (script) =>
    (await minify(shown + script, { compress: false, nameCache, mangle: { properties: { regex, builtins: true } } }))
      .code!;
}

/** Slow and thorough, for the main script. */
export async function smallest(code: string, shorten: (code: string) => Promise<string>): Promise<string> {
  if (process.argv.includes('--quick')) return minified(await shorten(code));
  // Constants first, since they are no longer inlined once functions are hoisted above them.
  const inlined = await minify(code, { mangle: false, compress: { passes: 2, inline: false, reduce_funcs: false } });
  const first = await minify(await shorten(inlined.code!), TERSER);
  // Each of the two minifiers finds what the other misses, and the quick one picks variable names that compress better.
  const second = await minify(declareWithLet(minified(first.code!)), {
    ...TERSER,
    compress: { ...(TERSER.compress as object), passes: 2 },
  });
  return minified(minified(second.code!));
}

/** Rewrites constants and functions as `let`, since declarations of one kind can be joined and compress better. */
export function declareWithLet(code: string): string {
  const edits: [start: number, end: number, text: string][] = [];
  new Visitor({
    VariableDeclaration({ kind, start }) {
      if (kind === 'const') edits.push([start, start + kind.length, 'let']);
    },
    BlockStatement({ body }) {
      // Only those that open a block, for nothing can call them before they are declared.
      for (const node of body.filter((statement) => !('directive' in statement && statement.directive))) {
        if (node.type !== 'FunctionDeclaration') break;
        const name = node.id!.name;
        if (node.generator || /\b(this|arguments)\b/.test(code.slice(node.start, node.end))) continue;
        edits.push(
          [node.start, node.id!.end, `let ${name}=${node.async ? 'async' : ''}`],
          [node.body!.start, node.body!.start + 1, '=>{'],
          [node.end - 1, node.end, '};'],
        );
      }
    },
  }).visit(parseSync('script.js', code).program);

  return edits
    .sort(([a], [b]) => b - a)
    .reduce((result, [start, end, text]) => result.slice(0, start) + text + result.slice(end), code);
}
