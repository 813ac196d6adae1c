// Finds the type errors in an answer, which running it would not show.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TypeScript from 'typescript';

// An import would take a second longer, to scan the compiler for its exports.
const ts: typeof TypeScript = createRequire(import.meta.url)('typescript');

const here = import.meta.dirname;
const path = join(here, 'tsconfig.json');
const { config } = ts.readConfigFile(path, ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(
  config,
  ts.sys,
  here,
  {},
  path,
);

// Each answer is a program of its own, but what they share is parsed once.
const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
const parsed = new Map<string, TypeScript.SourceFile | undefined>();
host.getSourceFile = (name, version) => {
  if (!parsed.has(name)) parsed.set(name, parse(name, version));
  return parsed.get(name);
};

/** The errors as text, each with its line. */
export function typeErrorsIn(file: string): string[] {
  try {
    const program = ts.createProgram([file], options, host);
    const source = program.getSourceFile(file);
    if (!source) return [];
    return program.getSemanticDiagnostics(source).map((error) => {
      const { line } = source.getLineAndCharacterOfPosition(error.start ?? 0);
      const text = ts.flattenDiagnosticMessageText(error.messageText, '\n');
      return `${text} (line ${line + 1})`;
    });
  } catch (error) {
    // Code that is nested too deeply overflows the compiler's stack.
    return [`The compiler failed with ${String(error)}`];
  }
}
