// The part of ESLint's configuration that keeps the library working in the browsers of data.js.
import esX from 'eslint-plugin-es-x';
import { apiRule } from './api-rule.js';
import { cssRule, sheetProcessor } from './css-rule.js';

const floor = { rules: { api: apiRule, css: cssRule } };

export const floorConfig = [
  { plugins: { floor } },
  {
    files: ['src/**/*.ts'],
    // The floor has all the syntax of ES2024. TypeScript does not compile newer regular expressions.
    extends: [esX.configs['flat/no-new-in-es2025'], esX.configs['flat/no-new-in-esnext']],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'floor/api': 'error' },
  },
  { files: ['src/*.css'], processor: sheetProcessor },
  { files: ['src/**/*.{ts,js}', 'stories/examples/**/*.ts'], rules: { 'floor/css': 'error' } },
];
