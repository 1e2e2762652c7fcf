import { readFile } from 'node:fs/promises';
import type { Plugin } from 'rolldown';

/** Code with no state. A borrower copies the exports that the lender has no use for, rather than keep them there. */
export const PURE = /\/src\/(engine|data|tuning)\//;
const OWN_COPY = '?own';
const MARK = /(?:\/\* [@#]__PURE__ \*\/ )?BORROWED\(([\w$]+), "(.*?)", "(.*?)"\)/g;

/** The exports that one bundle lends to others, as a list that it hands them when they run. */
export class Lender {
  readonly #borrowed: string[] = [];

  /** `offered` holds the names that may be borrowed, by module. */
  constructor(readonly offered: Map<string, string[]>) {}

  /** For a borrower's bundle: `prelude` must leave the list in `lent`. What is not on offer is copied as usual. */
  plugin(prelude = ''): Plugin {
    return {
      name: 'borrow',
      resolveId: (id) => (id.endsWith(OWN_COPY) ? id : undefined),
      load: async (id) => {
        if (id.endsWith(OWN_COPY)) {
          return {
            code: await readFile(id.slice(0, -OWN_COPY.length), 'utf8'),
            moduleType: 'ts',
            moduleSideEffects: false,
          };
        }
        const marks = this.offered
          .get(id)
          ?.map((name) => `export const ${name} = /* @__PURE__ */ BORROWED(lent, ${JSON.stringify(id)}, "${name}");`);
        const rest = PURE.test(id) ? `export * from ${JSON.stringify(id + OWN_COPY)};` : '';
        return marks && [prelude, rest, ...marks].join('\n');
      },
    };
  }

  /** Gives each name that a finished bundle still uses its place in the list. */
  settle(code: string): string {
    return code.replace(MARK, (mark, list: string, id: string, name: string) => {
      if (!this.offered.has(id)) return mark;
      const key = `${name} ${id}`;
      if (!this.#borrowed.includes(key)) this.#borrowed.push(key);
      return `${list}[${this.#borrowed.indexOf(key)}]`;
    });
  }

  /** For the lender's bundle: code that declares the function `lend`, which gives the list. */
  get declaration(): string {
    const imports = this.#borrowed.map((key, at) => {
      const [name, id] = key.split(/ (.*)/);
      return `import { ${name} as lent${at} } from ${JSON.stringify(id)};`;
    });
    return `${imports.join('')} const lend = () => [${imports.map((_, at) => `lent${at}`)}];`;
  }
}

export function virtualModule(name: string, code: () => string): Plugin {
  return {
    name,
    resolveId: (id) => (id === name ? `\0${name}` : undefined),
    load: (id) => (id === `\0${name}` ? code() : undefined),
  };
}
