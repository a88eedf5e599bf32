// The linter that holds the browser floor, and the built files under it.
import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import { ESLint } from 'eslint';
import { FLOOR } from '../../tools/floor/data.js';

const eslint = new ESLint();

/** Lints the text as if it were in one of the library's files. */
async function problemsIn(text, filePath = 'src/runtime/warn.ts') {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages
    .filter(({ ruleId, fatal }) => fatal || /^(floor|es-x)\//.test(ruleId))
    .map(({ message }) => message);
}

const inScript = (code) =>
  problemsIn(`declare const div: HTMLDivElement, maybe: Element | undefined; export {}; ${code}`);
const inTemplate = (css) => problemsIn(`css\`${css}\`;`);

function rejects(lint, cases) {
  for (const [code, expected] of cases) {
    it(`rejects ${code}`, async () => assert.match((await lint(code)).join(), expected));
  }
}

function allows(lint, cases) {
  for (const code of cases)
    it(`allows ${code}`, async () => assert.deepEqual(await lint(code), []));
}

describe('in scripts', () => {
  rejects(inScript, [
    ['div.checkVisibility()', /^checkVisibility is missing in Safari 17, Safari on iOS 17\./],
    ['maybe?.checkVisibility()', /checkVisibility/],
    ['class A extends HTMLElement { a = this.checkVisibility() }', /checkVisibility/],
    ['div.checkVisibility?.({ visibilityProperty: true })', /visibilityProperty.*Chrome 120/],
    ['div.ariaLabelledByElements = []', /Firefox 128/],
    ['div.attachInternals().states.add("a")', /states/],
    ['const { currentCSSZoom } = div', /currentCSSZoom/],
    ['div.style.textWrapMode = "wrap"', /textWrapMode/],
    ['div.animate([{ fieldSizing: "fixed" }])', /fieldSizing/],
    ['div.matches(":state(a)")', /:state/],
    ['div.addEventListener("scrollsnapchange", () => {})', /scrollsnapchange/],
    ['div.focus({ preventScroll: true })', /Samsung/],
    ['AbortSignal.any([])', /any is missing/],
    ['Map.groupBy([], String)', /groupBy/],
    ['Promise.withResolvers()', /withResolvers/],
    ['new Set().union(new Set())', /union/],
    ['requestIdleCallback(() => {})', /requestIdleCallback/],
    ['window.requestIdleCallback(() => {})', /requestIdleCallback/],
    ['new Highlight()', /Highlight/],
    ['/(?i:a)b/', /ES2025/],
    ['if ("moveBefore" in div) div.remove(); else maybe!.moveBefore(div, null)', /moveBefore/],
  ]);
  allows(inScript, [
    'div.checkVisibility?.()',
    'div.currentCSSZoom ?? 1',
    'if ("moveBefore" in div) div.moveBefore(div, null)',
    'if (typeof Highlight === "function") new Highlight()',
    'div.showPopover(); [1].toSorted()',
    '({ checkVisibility() {} }).checkVisibility()',
  ]);
});

describe('in styles', () => {
  rejects(inTemplate, [
    ['a { field-sizing: content }', /^field-sizing is missing in Chrome 120/],
    ['a { color: light-dark(red, blue) }', /light-dark/],
    ['a { color: red; color: light-dark(var(--a), blue) }', /light-dark/],
    ['a { --a: red; --a: light-dark(red, blue) }', /light-dark/],
    ['a { color: oklab(from currentColor l 0 0) }', /currentColor/],
    ['a { width: -webkit-fill-available }', /Firefox 128/],
    ['a { user-select: none }', /Safari 17/],
    ['a { width: 1cap }', /cap/],
    ['a, b:state(c) { top: 0 }', /:state/],
    ["a:is(:state(b), [data-cs-state~='c']) { top: 0 }", /:state/],
    ['a { b { top: 0 } }', /nested/],
    ['@starting-style { a { top: 0 } }', /starting-style/],
    ['@supports (top: 0) { a { field-sizing: content } }', /field-sizing/],
    ['@supports not (field-sizing: content) { a { field-sizing: content } }', /field-sizing/],
  ]);
  allows(inTemplate, [
    'a { color: color-mix(in srgb, red, blue); & b { top: 1lh } }',
    'a { color: red; color: light-dark(red, blue) }',
    'a { -webkit-user-select: none; user-select: none }',
    "a:is(:state(b), [data-cs-state~='b']) { top: 0 }",
    '@supports (field-sizing: content) { a { field-sizing: content } }',
    'a { /* Optional: it does not grow. */ field-sizing: content }',
  ]);

  it('reads placeholders.css too', async () => {
    const problems = await problemsIn('a { field-sizing: content }', 'src/placeholders.css');
    assert.match(problems.join(), /field-sizing/);
  });
});

describe('the built files', () => {
  const { chrome, edge, firefox, safari, safari_ios: ios } = FLOOR;
  const target = Object.entries({ chrome, edge, firefox, safari, ios }).map((each) =>
    each.join(''),
  );

  it('have no syntax that a compiler would change for the floor', () => {
    const files = globSync('dist/**/*.js');
    assert.ok(files.includes('dist/cardstock.min.js'));
    for (const file of files) {
      const code = readFileSync(file, 'utf8');
      assert.ok(transformSync(code, { target }).code === transformSync(code).code, file);
    }
  });

  it('have no nested rule that the minifier has made too new', async () => {
    const sheets = globSync('dist/**/*.js')
      .filter((file) => !/browser|\.min\./.test(file))
      .flatMap((file) => readFileSync(file, 'utf8').match(/(?<=\bcss ?`)[^`]+/g) ?? []);
    assert.ok(sheets.length > 10);
    const all = sheets.join('') + readFileSync('dist/placeholders.css', 'utf8');
    const problems = await problemsIn(all, 'src/placeholders.css');
    assert.deepEqual(
      problems.filter((each) => !/ is missing in /.test(each) || /nested|:state/.test(each)),
      [],
    );
  });
});
