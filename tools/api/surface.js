// Lists the public API as lines of text, which are easy to compare and to read in a diff.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { readManifest } from '../generate/manifest.js';

export const BASELINE = 'tools/api/baseline.txt';

export const readBaseline = () => readFileSync(BASELINE, 'utf8').split(/\r?\n/).filter(Boolean);

const LISTS = {
  attributes: 'attribute',
  events: 'event',
  slots: 'slot',
  cssParts: 'part',
  cssProperties: 'css-property',
  cssStates: 'state',
};

/** Yields a line for each public name of each element and event class. */
export function* manifestLines(manifest = readManifest()) {
  for (const declaration of manifest.modules.flatMap((module) => module.declarations)) {
    const owner = declaration.tagName ?? declaration.name;
    yield `${owner} class ${declaration.name}`;
    for (const [list, kind] of Object.entries(LISTS)) {
      for (const { name } of declaration[list] ?? [])
        yield `${owner} ${kind} ${name || '(default)'}`;
    }
    for (const { kind, name, readonly, type } of declaration.members ?? []) {
      yield `${owner} ${kind === 'method' ? 'method' : 'property'} ${name}`;
      if (kind === 'field' && !readonly) yield `${owner} setter ${name}`;
      for (const choice of type?.text.match(/'[^']*'/g) ?? [])
        yield `${owner} value ${name} ${choice}`;
    }
  }
}

/** Yields a line for each import path and for each of its exports. It reads dist/, so build first. */
export function* importLines() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const typesOf = (target) => (target.default ?? target).replace(/\.js$/, '.d.ts');
  const files = Object.values(exports)
    .map(typesOf)
    .filter((file) => file.endsWith('.d.ts'));
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    types: [],
    noLib: true,
  });
  const checker = program.getTypeChecker();
  for (const [subpath, file] of Object.entries(exports)) {
    const path = name + subpath.slice(1);
    yield `import ${path}`;
    const source = program.getSourceFile(typesOf(file));
    const symbols = source ? checker.getExportsOfModule(checker.getSymbolAtLocation(source)) : [];
    for (const symbol of symbols) yield `import ${path} ${symbol.name}`;
  }
}

export function compare(baseline, lines) {
  const [before, now] = [new Set(baseline), new Set(lines)];
  return { removed: [...before.difference(now)], added: [...now.difference(before)] };
}
