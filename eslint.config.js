import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each folder of src/ may import. Entry files, add-ons and the React entry may import anything. */
const LAYERS = {
  engine: [],
  languages: ['engine'],
  loader: [],
  data: ['engine'],
  tuning: ['engine', 'data', 'languages'],
  backends: ['engine', 'data', 'tuning', 'loader'],
  hub: ['engine', 'data', 'tuning', 'loader', 'backends'],
  elements: ['hub', 'tuning', 'loader', 'languages'],
  pack: ['engine', 'data'],
  semantic: ['engine', 'backends', 'loader'],
  server: ['engine', 'data', 'tuning', 'backends', 'semantic'],
  cli: ['engine', 'data', 'tuning', 'backends', 'semantic', 'pack', 'server'],
};

// Types cost nothing at run time, so they may come from any layer. So may errors, fields, settings and columns.
const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const forbidden = [...Object.keys(LAYERS), 'addons', 'bundles'].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  // The engine has a languages/ of its own.
  const folders = forbidden.filter((other) => layer !== 'engine' || other !== 'languages');
  const pattern = {
    regex: `^(\\.\\./)+(?!engine/(errors|fields|(word-)?settings|(markup|columns)/[\\w-]+)\\.js)(${folders.join('|')})/`,
    allowTypeImports: layer !== 'engine',
    message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
  };
  return {
    files: [`src/${layer}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/node_modules/',
    '**/.cache/',
    'site/',
    'release/',
    'coverage/',
    '**/storybook-static/',
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  { files: ['src/elements/**'], extends: [lit['flat/recommended'], wc['flat/recommended']] },
  ...layerRules,
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through bare property reads.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
