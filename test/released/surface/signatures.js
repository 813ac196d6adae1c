// Writes a program that compiles only while each type can be used as in the installed release. Each line
// is one claim, such as `<V>(it: SplQueue<V>) => it.dequeue satisfies () => V`.
import ts from 'typescript-5.9';
import {
  analyse,
  exportsIn,
  hasModifier,
  importsOf,
  isClass,
  isInPackage,
  membersOf,
  nameOf,
  ownMembersOf,
} from './declarations.js';

const { NoTruncation, WriteArrowStyleSignature, UseAliasDefinedOutsideCurrentScope, InTypeAlias } =
  ts.TypeFormatFlags;
const FORMAT = NoTruncation | UseAliasDefinedOutsideCurrentScope;

/** `<V, K>` and `Name<V, K>`. A type parameter whose bound is not a keyword keeps its default. */
function genericUse({ name, symbol }) {
  const parameters = [];
  for (const parameter of symbol.declarations[0].typeParameters ?? []) {
    const bound = parameter.constraint?.getText();
    if (bound && !/^[a-z]+$/.test(bound)) break;
    parameters.push([parameter.name.text, bound ? ` extends ${bound}` : '']);
  }
  if (parameters.length === 0) return ['', name];
  const names = parameters.map(([name]) => name);
  return [`<${parameters.map((parts) => parts.join(''))}>`, `${name}<${names}>`];
}

function claimsOf(entries) {
  const types = exportsIn(analyse(importsOf(entries))).filter(
    ({ symbol }) => symbol.flags & ts.SymbolFlags.Type,
  );
  const probes = types.map((type) => {
    const [generic, use] = genericUse(type);
    return `function ${type.name}_${generic}(it: entry${entries.indexOf(type.entry)}.${use}) {}\n`;
  });
  const analysis = analyse(importsOf(entries) + probes.join(''));
  const { checker, file } = analysis;
  const exported = exportsIn(analysis);

  const print = (type, flags = 0) => checker.typeToString(type, undefined, FORMAT | flags);
  const printCall = (signature, kind) =>
    checker.signatureToString(signature, undefined, FORMAT | WriteArrowStyleSignature, kind);
  /** The type of a value, or each of its overloads. */
  function typesOf(symbol) {
    const type = checker.getTypeOfSymbol(symbol);
    const calls = type.getCallSignatures().map((signature) => printCall(signature));
    return calls.length > 0 ? calls : [print(type)];
  }
  const access = (member) =>
    nameOf(member)
      .replace(/^Symbol\..*/, '[$&]')
      .replace(/^\w/, '.$&');

  const claims = [];
  for (const { name, symbol } of exported) {
    if (!(symbol.flags & ts.SymbolFlags.Type)) {
      claims.push(...typesOf(symbol).map((type) => `${name} satisfies ${type}`));
      continue;
    }
    const [generic, use] = genericUse({ name, symbol });
    const probe = file.statements.find((statement) => statement.name?.text === `${name}_`);
    const type = checker.getTypeAtLocation(probe.parameters[0]);
    const count = symbol.declarations[0].typeParameters?.length;
    claims.push(`(it: ${name}${count ? `<${Array(count).fill('never')}>` : ''}) => it`);

    if (!isClass(symbol)) {
      // Users make values of these types, so each must accept what it did.
      const members = symbol.flags & ts.SymbolFlags.Interface ? membersOf(type) : [];
      const fields = members.map((member) => {
        const held = print(checker.getTypeOfSymbol(member));
        claims.push(`${generic}(old: ${held}): ${use}['${nameOf(member)}'] => old`);
        return `${member.name}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${held}`;
      });
      const whole = fields.length > 0 ? `{ ${fields.join('; ')} }` : print(type, InTypeAlias);
      claims.push(`${generic}(old: ${whole}): ${use} => old`);
      continue;
    }

    const staticsOf = (one) => checker.getTypeOfSymbol(one);
    const instanceOf = (one) => (one === symbol ? type : checker.getDeclaredTypeOfSymbol(one));
    const modifier = hasModifier(symbol.declarations[0], 'Abstract') ? 'abstract ' : '';
    for (const signature of staticsOf(symbol).getConstructSignatures()) {
      const constructor = printCall(signature, ts.SignatureKind.Construct).replace(
        /^abstract /,
        '',
      );
      claims.push(`${name} satisfies ${modifier}${constructor}`);
    }
    for (const member of ownMembersOf(symbol, staticsOf, analysis, exported)) {
      claims.push(...typesOf(member).map((old) => `${name}${access(member)} satisfies ${old}`));
    }
    for (const member of ownMembersOf(symbol, instanceOf, analysis, exported)) {
      const claim = (old) => `${generic}(it: ${use}) => it${access(member)} satisfies ${old}`;
      claims.push(...typesOf(member).map(claim));
    }
  }
  // TypeScript 5.6 has no type argument on a typed array.
  const lines = claims.map((claim) => `void (${claim.replaceAll('<ArrayBufferLike>', '')});`);
  return { analysis, exported, lines };
}

/** Copies of the types that these lines name and the package does not export, each on one line. */
function copiesFor(lines, { program }, exported) {
  const hidden = new Map(
    program
      .getSourceFiles()
      .filter(isInPackage)
      .flatMap((file) => [...file.statements])
      .filter((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
      .filter((node) => !exported.some(({ name }) => name === node.name.text))
      .map((node) => [node.name.text, node]),
  );
  const printer = ts.createPrinter({ removeComments: true });
  const all = new Set(lines);
  for (const line of all) {
    for (const node of line.match(/\w+/g).flatMap((word) => hidden.get(word) ?? [])) {
      const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
      all.add(text.replace(/^export /, '').replace(/\s+/g, ' '));
    }
  }
  return [...all].slice(lines.length);
}

/** The program's lines. The caller drops those that do not compile with the release itself. */
export function signaturesOf(entries) {
  const { analysis, exported, lines } = claimsOf(entries);
  const imports = entries.map((entry) => {
    const names = exported.filter((one) => one.entry === entry).map(({ name }) => name);
    return `import { ${names.join(', ')} } from '${entry}';`;
  });
  return [...imports, ...copiesFor(lines, analysis, exported), ...lines];
}
