// Spoils one use of the library at a time, for the calls that a case makes itself.

/** A use as people write it, such as `SplQueue#peek` or `new GlobIterator({ dot })`. */
export function labelOf({ owner, kind, name, option }) {
  const target = {
    function: owner,
    constructor: `new ${owner}`,
    static: `${owner}.${name}`,
    set: `${owner}#${name} =`,
  }[kind];
  const detail = option ? `(${option.argument ?? `{ ${option.key} }`})` : '';
  return (target ?? `${owner}#${name}`) + detail;
}

function spoiled(result) {
  if (result instanceof Promise) return result.then(spoiled);
  if (typeof result === 'boolean') return !result;
  if (typeof result === 'number') return result + 1;
  return typeof result === 'string' || result === undefined ? `${result}?` : undefined;
}

/** The arguments, with an option left out. */
function without({ index, key }, args) {
  if (index >= args.length) return args;
  if (!key) return index === args.length - 1 ? args.slice(0, -1) : args.with(index, undefined);
  const isOptions = args[index]?.constructor === Object;
  return isOptions ? args.with(index, { ...args[index], [key]: undefined }) : args;
}

function isCalledByCase(trap) {
  const trace = {};
  Error.captureStackTrace(trace, trap);
  return /\/calls\/[\w-]+\.js:/.test(trace.stack.split('\n')[1]);
}

/** A function that drops the option, or does nothing if it has no result, or else gives a wrong one. */
function spoil(original, use, isOn) {
  function apply(_, self, args) {
    if (!isOn() || !isCalledByCase(apply)) return Reflect.apply(original, self, args);
    if (use.option) return Reflect.apply(original, self, without(use.option, args));
    if (use.void) return '?';
    try {
      return spoiled(Reflect.apply(original, self, args));
    } catch {
      return '?';
    }
  }
  function construct(_, args, Class) {
    const given = isOn() && isCalledByCase(construct) ? without(use.option, args) : args;
    return Reflect.construct(original, given, Class === proxy ? original : Class);
  }
  const proxy = new Proxy(original, use.kind === 'constructor' ? { construct } : { apply });
  return proxy;
}

const descriptorOf = (object, key) =>
  Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key);

/** Spoils a use in `spl` whenever `isOn()` says so, and gives a function that undoes it. */
export function spoilIn(spl, use, isOn) {
  const { owner, kind, name } = use;
  let [holder, key] = [spl, owner];
  if (name) {
    holder = kind === 'static' ? spl[owner] : spl[owner].prototype;
    key = name.startsWith('Symbol.') ? Symbol[name.slice('Symbol.'.length)] : name;
  }
  const own = Object.getOwnPropertyDescriptor(holder, key);
  const descriptor = descriptorOf(holder, key);
  const field = ['get', 'set'].includes(kind) ? kind : 'value';
  Object.defineProperty(holder, key, {
    ...descriptor,
    [field]: spoil(descriptor[field], use, isOn),
  });
  return () => (own ? Object.defineProperty(holder, key, own) : delete holder[key]);
}
