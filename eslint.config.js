import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { floorConfig } from './tools/floor/lint.js';

const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

/** The drag engine's layers, from the top. `.` is the folder itself. */
const DRAG_LAYERS = ['input', '.', 'view', 'model', 'dom', 'math'];

/** Each layer may import from itself, from the layers below it, and from shared/. */
const dragLayers = DRAG_LAYERS.map((layer, index) => {
  const up = layer === '.' ? '\\./' : '\\.\\./';
  const below = DRAG_LAYERS.slice(index + 1).map((each) => (each === '.' ? '[^/]+$' : `${each}/`));
  const shared = layer === '.' ? '\\.\\./shared/' : '\\.\\./\\.\\./shared/';
  const allowed = ['\\./[^/]+$', shared, ...below.map((path) => up + path)];
  return {
    files: [layer === '.' ? 'src/drag/*.ts' : `src/drag/${layer}/**`],
    ignores: ['src/drag/engine.ts'],
    rules: forbidImports(
      `^(?!${allowed.join('|')})\\.|/(engine|exports)\\.js$`,
      `Imports run downwards: ${DRAG_LAYERS.join(' > ')}.`,
    ),
  };
});

export default defineConfig(
  globalIgnores(['**/dist/', '**/node_modules/', '**/.angular/', 'storybook-static/']),
  js.configs.recommended,
  ts.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  { languageOptions: { globals: globals.browser } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    files: ['*.js', 'tools/**', 'bench/**', 'test/**', '.storybook/main.js'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    rules: forbidImports('/drag/(?!(engine|exports)\\.js$)', 'Import from drag/engine.js.'),
  },
  {
    files: ['src/shared/**'],
    rules: forbidImports('^\\.\\./', 'shared/ is the bottom layer.'),
  },
  dragLayers,
  floorConfig,
  {
    files: ['tools/generate/**/*.ts'],
    // A framework's types are extended by merging into its namespaces and interfaces.
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-namespace': 'off',
    },
  },
  { files: ['test/stacks/unit/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions, such as `.to.be.true`, are getters.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
