import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { compile } from '../../tools/generate/compile.js';
import { elementsOf, readManifest } from '../../tools/generate/manifest.js';
import { sourcesOf } from '../../tools/generate/sources.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const namesOf = (items) => items.map(({ name }) => name).sort();

it("a bad name or type in the manifest fails the build, in the compiler's words", () => {
  const manifest = readManifest();
  const card = manifest.modules
    .flatMap((each) => each.declarations)
    .find((each) => each.name === 'CsCard');
  card.members.push({ kind: 'field', name: 'colour' });
  card.events.push(
    { name: 'cs-flip', type: { text: 'CsFlipEvent' } },
    { name: 'cs-togle', type: { text: 'CsToggleEvent' } },
    { name: 'cs-drop', type: { text: 'CsCancelEvent' } },
  );
  assert.throws(
    () => compile(sourcesOf(elementsOf(manifest))),
    ({ message }) => {
      assert.match(message, /TS2344.*"colour"/);
      assert.match(message, /Cannot find name 'CsFlipEvent'/);
      assert.match(message, /TS2344.*"cs-togle"/);
      assert.match(message, /'CsCancelEvent' does not satisfy the constraint 'CsDropEvent'/);
      return true;
    },
  );
});

it("each React component is marked for the client, and so is only webpack's entry", () => {
  const isMarked = (name) => /^'use client';/.test(readFileSync(`dist/react/${name}.js`, 'utf8'));
  for (const { folder } of elementsOf()) assert.ok(isMarked(folder), folder);
  assert.deepEqual(['components', 'client-components'].map(isMarked), [false, true]);
});

it('editors are told of every tag and attribute', () => {
  const { tags } = readJson('dist/editors/vscode.html-custom-data.json');
  const { html } = readJson(readJson('package.json')['web-types']).contributions;
  for (const described of [tags, html.elements]) {
    for (const { tagName, attributes } of elementsOf()) {
      const tag = described.find(({ name }) => name === tagName);
      assert.deepEqual(namesOf(tag.attributes), namesOf(attributes), tagName);
    }
  }
  const { values } = tags
    .find(({ name }) => name === 'cs-card')
    .attributes.find(({ name }) => name === 'variant');
  assert.deepEqual(namesOf(values), ['elevated', 'filled', 'outlined']);
  const { properties } = readJson('dist/editors/vscode.css-custom-data.json');
  assert.ok(namesOf(properties).includes('--cs-radius'));
});
