// Runs in a worker, and finds a program's type errors, or compiles it.
import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import files from '../../../.content/declarations.json';

const PROGRAM = '/program.ts';
const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: Object.keys(files).flatMap((path) => (path.startsWith('/lib.') ? path.slice(1) : [])),
  types: [],
};

let version = 0;
const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/lib.esnext.d.ts',
  getScriptFileNames: () => [PROGRAM],
  getScriptVersion: (path) => String(path === PROGRAM ? version : 0),
  getScriptSnapshot: (path) =>
    path in files ? ts.ScriptSnapshot.fromString(files[path]) : undefined,
  fileExists: (path) => path in files,
  readFile: (path) => files[path],
});

function describe({ file, start, length, messageText }) {
  return {
    severity: 'error',
    from: start,
    to: start + length,
    line: file.getLineAndCharacterOfPosition(start).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  };
}

function check(code) {
  files[PROGRAM] = code;
  version++;
  // As in `tsc`, syntax comes first: code that does not parse has no types worth reporting.
  const syntax = service.getSyntacticDiagnostics(PROGRAM);
  const errors = syntax.length ? syntax : service.getSemanticDiagnostics(PROGRAM);
  return errors.map(describe).sort((a, b) => a.from - b.from);
}

/** The `code` as JavaScript and the editor's line for each of its `lines`, or else an `error`. */
function transpile(code) {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(code, {
    compilerOptions: { ...OPTIONS, sourceMap: true },
    reportDiagnostics: true,
  });
  const error = diagnostics.find(({ file }) => file);
  if (error) return { error: describe(error) };
  const mappings = decodedMappings(new TraceMap(sourceMapText));
  return {
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''),
    lines: mappings.map(([first]) => first && first[2] + 1),
  };
}

self.onmessage = ({ data: { job, code } }) => {
  try {
    self.postMessage({ check, transpile }[job](code));
  } catch {
    // One program, such as one nested too deeply, must not end the checking of the next.
    self.postMessage(undefined);
  }
};
