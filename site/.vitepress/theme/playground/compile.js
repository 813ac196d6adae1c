// Turns the editor's TypeScript into a CommonJS module. Sucrase does that at once, and keeps each
// line where it is. TypeScript is a large download, so it is asked only for what Sucrase cannot do.
import { parse } from 'acorn';
import { simple as visit } from 'acorn-walk';
import { transform } from 'sucrase';

/** Sucrase drops a namespace in silence. */
const NAMESPACE = /^\s*(export\s+)?(namespace|module)\s+[\w$.]+\s*\{/m;
/** These it leaves as they are, and they then fail to parse. */
const DECORATOR_OR_ACCESSOR = /@[\w$(]|\baccessor\b/;

const sucrase = (code, name) =>
  transform(code, { transforms: [name], disableESTransforms: true }).code;

/** Passes what each `throw` throws through the runner's `noteThrow`, with its line. */
function withNotedThrows(code, tree) {
  const insertions = [];
  visit(tree, {
    ThrowStatement({ argument: { start, end }, loc }) {
      insertions.push([start, ` globalThis.noteThrow(${loc.start.line}, (`], [end, '))']);
    },
  });
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, added]) => text.slice(0, at) + added + text.slice(at), code);
}

const syntaxError = (message, line) => ({ error: { message: `SyntaxError: ${message}`, line } });

function toCommonJs({ code: source, lines }) {
  try {
    const code = sucrase(source, 'typescript');
    // The browser would find the same errors, such as a name declared twice, but give no line.
    const tree = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
    return { code: sucrase(withNotedThrows(code, tree), 'imports'), lines };
  } catch ({ message, loc }) {
    return syntaxError(
      message.replace(/ \(\d+:\d+\)$/, ''),
      lines ? lines[loc?.line - 1] : loc?.line,
    );
  }
}

/** Resolves to the `code`, with the editor's `lines` if they have moved, or else to an `error`. */
export async function compile(source, compiler) {
  const quick = toCommonJs({ code: source });
  const needsCompiler = quick.error ? DECORATOR_OR_ACCESSOR.test(source) : NAMESPACE.test(source);
  if (!needsCompiler) return quick;

  const full = await compiler.transpile(source);
  if (full?.error) return syntaxError(full.error.message, full.error.line);
  if (full) return toCommonJs(full);
  const message = 'Decorators, accessors and namespaces need the compiler, which did not load.';
  return {
    error: { message: `${quick.error?.message ?? ''} ${message}`.trim(), line: quick.error?.line },
  };
}
