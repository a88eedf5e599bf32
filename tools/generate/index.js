// Generates React components, template typings and editor data from custom-elements.json, and
// writes them to dist/.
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

const editorData = Object.entries({
  'vscode.html-custom-data.json': getVsCodeHtmlCustomData,
  'vscode.css-custom-data.json': getVsCodeCssCustomData,
  'web-types.json': getWebTypesData,
}).map(([name, generate]) => [`dist/editors/${name}`, generate(readManifest(), {})]);

for (const [file, text] of [...compile(sourcesOf(elementsOf())), ...editorData]) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
