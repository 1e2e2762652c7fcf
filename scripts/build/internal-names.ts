import { existsSync, readFileSync } from 'node:fs';
import type { Plugin } from 'rolldown';
import ts from 'typescript';
import { fromRoot } from './paths.ts';

const inEngine = (...names: string[]): string[] => names.map((name) => fromRoot(`src/engine/${name}.ts`));

/** The engine's objects stay inside it, but for those that these files describe or hand over. */
const OUTWARD = inEngine('types', 'errors', 'settings', 'strings', 'languages/table', 'letters/simd/kernel');

/** The engine uses the language's own objects and no others, so it may shorten a name that only the DOM has. */
const LANGUAGE_NAMES = [
  ...[Array, Object.getPrototypeOf(Uint8Array), Uint8Array, ArrayBuffer, DataView, Map, Set, WeakMap, Promise, Date],
  ...[Object, Function, Symbol, String, Number, Error, Math, JSON, Reflect, RegExp, TextEncoder, TextDecoder],
  ...[/(?:)/.exec(''), /(?:)/, new Error(''), Object.getPrototypeOf([].values()), [].values().next()],
  ...[Intl, Intl.Collator, Intl.Segmenter, new Intl.Collator().resolvedOptions()],
  ...[WebAssembly, WebAssembly.Instance, WebAssembly.Memory, WebAssembly.Global],
].flatMap((owner) => [owner, owner.prototype ?? {}].flatMap((members) => Object.getOwnPropertyNames(members)));

/** The property that a node declares, reads or sets. */
function propertyOf(node: ts.Node): ts.Node | undefined {
  if (ts.isBindingElement(node))
    return ts.isObjectBindingPattern(node.parent) ? (node.propertyName ?? node.name) : undefined;
  if (ts.isParameter(node)) return node.modifiers && node.name;
  if (ts.isPropertyAccessExpression(node)) return node.name;
  return ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node) ? node.name : undefined;
}

/**
 * The property names that a minifier may shorten in a bundle of these files. A name qualifies only if every mention
 * of it is inside the engine, and no string spells it.
 */
export function internalNames(files: Map<string, string>): string[] {
  const internal = new Set<string>();
  const kept = new Set(LANGUAGE_NAMES);

  for (const [id, code] of files) {
    const inward = id.startsWith(fromRoot('src/engine/')) && !OUTWARD.includes(id);
    const visit = (node: ts.Node): void => {
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      // Lit's templates set properties by name: .value=${…}
      if (ts.isTemplateLiteralToken(node)) kept.add(/\.(\w+)="?$/.exec(node.text)?.[1] ?? '');
      // A bundle's exports are properties of its global.
      if (ts.isExportSpecifier(node)) kept.add(node.name.text);
      if (ts.isFunctionDeclaration(node) && node.name && id.endsWith('/index.ts')) kept.add(node.name.text);

      const property = propertyOf(node);
      if (property && ts.isIdentifier(property)) (inward ? internal : kept).add(property.text);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
  }
  return [...internal].filter((name) => !kept.has(name));
}

/** A plugin that notes the files of a bundle, and the way to get their internal names once it is built. */
export function watchNames(): { plugin: Plugin; names(): string[] } {
  // Files of types alone are never bundled, yet they tell what is public.
  const ids = new Set(OUTWARD);
  return {
    plugin: { name: 'watch-names', moduleParsed: ({ id }) => void ids.add(id.split('?')[0]) },
    names() {
      const onDisk = [...ids].filter((id) => !id.startsWith('\0') && existsSync(id));
      return internalNames(new Map(onDisk.map((id) => [id, readFileSync(id, 'utf8')])));
    },
  };
}

/** Members of the hub and the elements that no page calls, nothing stores, and no code reaches by way of a string. */
export const PAGE_INTERNALS = `
  hasChanged hasUpdated renderRoot scheduleUpdate shadowRootOptions willUpdate
  announcer claimed controllers controllersFor drawError extend faults focusOn internals loadError members notify
  pageFields queryError querySettings settingsFor tagFor typeIn urlIn wording wordingLanguage regions
  hostConnected hostDisconnected hostUpdate hostUpdated isUpdatePending failure focused owner refine
  arrange emit closed leave reload readMarkup listen listener reread
  inLanguage judgeFields judgeRoles readService toRecords wantsMarkup withSavedWords withSections detectFields
  createHostedBackend mountAll readSettingsFile toggleExplanation withPageSource
`.match(/\w+/g)!;
