import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { floorConfig } from './tools/floor/lint.js';
import { layersConfig } from './tools/layers.js';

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
  layersConfig,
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
