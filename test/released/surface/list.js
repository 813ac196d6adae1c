// Lists what the installed release offers, from its declarations and its modules.
import ts from 'typescript-5.9';
import { conditionsIn } from '../builds/conditions.js';
import { read } from '../files.js';
import {
  analyse,
  exportsIn,
  hasModifier,
  importsOf,
  isClass,
  isInPackage,
  nameOf,
  ownMembersOf,
} from './declarations.js';

/** The keys of each options object, and the arguments that may be left out. */
function optionsOf(signatures, checker) {
  const isOptional = ({ valueDeclaration }) => checker.isOptionalParameter(valueDeclaration);
  const required = Math.min(
    ...signatures.map(({ parameters }) => parameters.filter((one) => !isOptional(one)).length),
  );
  const options = new Map();
  for (const [index, parameter] of signatures.flatMap((one) => [...one.parameters.entries()])) {
    const { name, valueDeclaration } = parameter;
    if (name === 'options') {
      const type = checker.getTypeOfSymbol(parameter).getNonNullableType();
      for (const { name: key } of type.getProperties()) options.set(key + index, { index, key });
    } else if (index >= required && !valueDeclaration.dotDotDotToken && !name.startsWith('_')) {
      if (!options.has(index)) options.set(index, { index, argument: name });
    }
  }
  return [...options.values()];
}

/** A use of each function, method and accessor, and of each of their options. */
function usesIn(analysis) {
  const { checker } = analysis;
  const exported = exportsIn(analysis);
  const uses = [];

  function addCall(target, signatures) {
    if (signatures.length === 0) return;
    const givesNothing =
      signatures[0].getReturnType().flags & (ts.TypeFlags.Void | ts.TypeFlags.Never);
    if (target.kind !== 'constructor')
      uses.push({ ...target, ...(givesNothing && { void: true }) });
    for (const option of optionsOf(signatures, checker)) uses.push({ ...target, option });
  }

  function addMember(owner, member, kind) {
    if (hasModifier(member.declarations[0], 'Abstract')) return;
    const name = nameOf(member);
    if (member.flags & ts.SymbolFlags.GetAccessor) uses.push({ owner, kind: 'get', name });
    if (member.flags & ts.SymbolFlags.SetAccessor)
      uses.push({ owner, kind: 'set', name, void: true });
    addCall({ owner, kind, name }, checker.getTypeOfSymbol(member).getCallSignatures());
  }

  const staticsOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const instanceOf = (symbol) => checker.getDeclaredTypeOfSymbol(symbol);
  for (const { name: owner, symbol } of exported) {
    if (!(symbol.flags & ts.SymbolFlags.Value)) continue;
    const type = staticsOf(symbol);
    if (!isClass(symbol)) {
      addCall({ owner, kind: 'function' }, type.getCallSignatures());
      if (!(type.flags & ts.TypeFlags.Object)) continue;
      for (const member of type.getProperties()) addMember(owner, member, 'static');
      continue;
    }
    const isOwn = ({ declaration }) =>
      declaration &&
      isInPackage(declaration) &&
      !exported.some(
        (other) => other.symbol !== symbol && other.symbol === declaration.parent.symbol,
      );
    addCall({ owner, kind: 'constructor' }, type.getConstructSignatures().filter(isOwn));
    for (const member of ownMembersOf(symbol, staticsOf, analysis, exported)) {
      addMember(owner, member, 'static');
    }
    for (const member of ownMembersOf(symbol, instanceOf, analysis, exported)) {
      addMember(owner, member, 'method');
    }
  }
  return uses;
}

/** The numbers that the barrel exports, and those on its classes. */
function constantsIn(barrel) {
  const constants = [];
  for (const [owner, value] of Object.entries(barrel)) {
    if (typeof value === 'number') constants.push({ owner, value });
    for (const name in value) {
      if (typeof value[name] === 'number') constants.push({ owner, name, value: value[name] });
    }
  }
  return constants;
}

export async function surfaceOf(entries) {
  const modules = await Promise.all(entries.map((entry) => import(entry)));
  const { exports } = JSON.parse(read('node_modules/spl-ts/package.json'));
  return {
    conditions: conditionsIn(exports),
    exports: entries.map((entry, i) => ({ entry, names: Object.keys(modules[i]) })),
    constants: constantsIn(modules[0]),
    uses: usesIn(analyse(importsOf(entries))),
  };
}
