// Compiles generated TypeScript against the built library, without writing the sources to disk.
import { globSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import ts from 'typescript';

/** These typings are not generated. They map the generated table to each framework. */
const typings = () =>
  globSync(resolve(import.meta.dirname, 'types/*.ts').replaceAll('\\', '/')).map((file) => [
    `types/${basename(file)}`,
    readFileSync(file, 'utf8'),
  ]);

/** Returns the JavaScript and declarations by path, or throws the compiler's messages. */
export function compile(sources) {
  const files = new Map(
    [...typings(), ...Object.entries(sources)].map(([path, text]) => [resolve('dist', path), text]),
  );
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, resolve());
  Object.assign(options, { rootDir: resolve('dist'), sourceMap: false, inlineSources: false });

  const host = ts.createCompilerHost(options);
  host.fileExists = (file) => files.has(resolve(file)) || ts.sys.fileExists(file);
  host.readFile = (file) => files.get(resolve(file)) ?? ts.sys.readFile(file);
  delete host.directoryExists;

  const program = ts.createProgram([...files.keys()], options, host);
  const problems = ts.getPreEmitDiagnostics(program);
  if (problems.length) {
    throw new Error(
      `The code generated from custom-elements.json does not compile:\n${ts.formatDiagnostics(problems, host)}`,
    );
  }
  const output = new Map();
  program.emit(undefined, (file, text) => output.set(file, text));
  return output;
}
