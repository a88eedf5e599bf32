// Generates the frameworks' components, template typings and editor data from custom-elements.json,
// and writes them to dist/.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import {
  getVsCodeCssCustomData,
  getVsCodeHtmlCustomData,
} from 'custom-element-vs-code-integration';
import { compile } from './compile.js';
import { elementsOf, readManifest } from './manifest.js';
import { sourcesOf } from './sources.js';
import { svelteFiles } from './svelte.js';

const editorData = Object.entries({
  'vscode.html-custom-data.json': getVsCodeHtmlCustomData,
  'vscode.css-custom-data.json': getVsCodeCssCustomData,
  'web-types.json': getWebTypesData,
}).map(([name, generate]) => [`dist/editors/${name}`, generate(readManifest(), {})]);

const elements = elementsOf();
// Svelte's entry comes after the compiler's output, which has only the types of it.
const files = [...compile(sourcesOf(elements)), ...svelteFiles(elements), ...editorData];

for (const [file, text] of files) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
