import { transform } from 'lightningcss';
import { RolldownMagicString, type Plugin } from 'rolldown';
import ts from 'typescript';
import { escapeToAscii } from '../../src/engine/escape.ts';

/** Stands for a template's `${…}` while its text is minified. */
const HOLE = '\0';

export function minifyCss(css: string): string {
  // A parser cannot know what a hole stands for, and would read JavaScript's escapes as its own.
  if (css.includes(HOLE) || css.includes('\\')) {
    return css
      .replace(/\/\*[^\0]*?\*\//g, '')
      .replace(/\s*\n\s*/g, ' ')
      .replace(/(?<=[;{}]) | (?=[{}])/g, '')
      .trim();
  }
  const minified = transform({ filename: 'styles.css', code: Buffer.from(css), minify: true }).code.toString();
  return minified.replace(/[\\`]|\$\{/g, '\\$&');
}

/** Changes nothing that a page shows: space between elements stays, as one character. */
export function minifyHtml(html: string): string {
  if (/<(pre|textarea)\b/.test(html)) return html;
  return html
    .replace(/<!--[^\0]*?-->/g, '')
    .replace(/\s*\n\s*(?=\/?>)/g, (_, at: number, text: string) => (text[at + _.length] === '/' ? ' ' : ''))
    .replace(/\s*\n\s*/g, ' ');
}

const MINIFIERS: Record<string, (text: string) => string> = { css: minifyCss, html: minifyHtml, svg: minifyHtml };

/** Minifies the text of Lit's tagged templates, which JavaScript minifiers leave alone. */
export function minifyTemplates(code: string): RolldownMagicString {
  const file = ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest);
  const edited = new RolldownMagicString(code);

  const visit = (node: ts.Node): void => {
    if (ts.isTaggedTemplateExpression(node) && Object.hasOwn(MINIFIERS, node.tag.getText(file))) {
      const { template } = node;
      const pieces = ts.isTemplateExpression(template)
        ? [template.head, ...template.templateSpans.map((span) => span.literal)]
        : [template];
      // Each piece opens with "`" or "}", and all but the last close with "${".
      const spans = pieces.map((piece, i) => ({
        start: piece.getStart(file) + 1,
        end: piece.end - (i < pieces.length - 1 ? 2 : 1),
      }));
      const whole = spans.map(({ start, end }) => code.slice(start, end)).join(HOLE);
      const texts = MINIFIERS[node.tag.getText(file)](whole).split(HOLE);
      spans.forEach(({ start, end }, i) => start < end && edited.overwrite(start, end, escapeToAscii(texts[i])));
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return edited;
}

export function litTemplates(): Plugin & { enforce: 'pre' } {
  return {
    name: 'lit-templates',
    enforce: 'pre',
    transform: {
      filter: { id: /\.ts$/, code: /\b(css|html|svg)`/ },
      handler(code) {
        const edited = minifyTemplates(code);
        return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() };
      },
    },
  };
}
