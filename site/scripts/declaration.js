// Cuts one declaration out of a TypeScript file.
import ts from 'typescript';

function namesOf(node) {
  if (ts.isConstructorDeclaration(node)) return ['constructor'];
  const named = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
  return named.map(({ name }) => name?.getText());
}

/** There are several for overloads, and for a getter with a setter. */
function find(source, name) {
  const [, owner, member] = /^([^.[]*)\.?(.*)$/.exec(name);
  const among = (nodes, wanted) => nodes.filter((node) => namesOf(node).includes(wanted));
  const owners = among(source.statements, owner);
  return member ? owners.flatMap((node) => among(node.members ?? [], member)) : owners;
}

/** An example runs up to the next tag outside its code, or to the end of the comment. */
function withoutExamples(comment) {
  if (!comment.includes('@example')) return comment;
  if (!comment.includes('\n')) return comment.replace(/@example.*(?=\*\/)/, '');
  let [inExample, inCode] = [false, false];
  const lines = comment.split('\n').filter((line) => {
    const tag = !inCode && /^\s*\* @(\w+)/.exec(line)?.[1];
    if (tag) inExample = tag === 'example';
    if (/^\s*\* ```/.test(line)) inCode = !inCode;
    return !inExample || line.endsWith('*/');
  });
  return lines.join('\n').replace(/(\n *\*)+(?=\n *\*\/$)/, '');
}

function docCommentsIn(node) {
  return ts.isJSDoc(node) ? [node] : node.getChildren().flatMap(docCommentsIn);
}

function textOf(node, source) {
  // Only the last doc comment is the node's own: one before it may be the file's.
  const start = (node.getChildren().findLast(ts.isJSDoc) ?? node).getStart();
  let text = source.text.slice(0, node.end);
  for (const { pos, end } of docCommentsIn(node).reverse()) {
    if (pos < start) break;
    const comment = withoutExamples(text.slice(pos, end));
    const isEmpty = /^\/[\s*]*\/$/.test(comment);
    text = text.slice(0, pos) + (isEmpty ? text.slice(end).trimStart() : comment + text.slice(end));
  }
  const indent = source.getLineAndCharacterOfPosition(start).character;
  return text.slice(start).replaceAll(`\n${' '.repeat(indent)}`, '\n');
}

/**
 * The lines that declare `name` in `code`: dedented, with doc comments but not their examples.
 * The name is a top-level one, `Owner.member`, `Owner.#member` or `Owner[SYMBOL]`.
 * Gives `undefined` if there is no such declaration.
 */
export function declarationIn(code, name) {
  const source = ts.createSourceFile('source.ts', code, ts.ScriptTarget.Latest, true);
  const nodes = find(source, name);
  return nodes.length ? nodes.map((node) => textOf(node, source)).join('\n') : undefined;
}
