// Runs in a worker, and answers each program with its type errors.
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

self.onmessage = ({ data: code }) => {
  files[PROGRAM] = code;
  version++;
  try {
    // As in `tsc`, syntax comes first: code that does not parse has no types worth reporting.
    const syntax = service.getSyntacticDiagnostics(PROGRAM);
    const errors = syntax.length ? syntax : service.getSemanticDiagnostics(PROGRAM);
    self.postMessage(errors.map(describe).sort((a, b) => a.from - b.from));
  } catch {
    // One program, such as one nested too deeply, must not end the checking of the next.
    self.postMessage(undefined);
  }
};
