// The twin of drivers/iterators.php.
import * as spl from 'spl-ts';
import { Log, outcome, pairs, plain } from './common.js';

class Plain extends spl.AbstractIterator {
  #at = 0;
  constructor(items) {
    super();
    this.items = items;
  }
  rewind() {
    this.#at = 0;
  }
  valid() {
    return this.#at < this.items.length;
  }
  current() {
    return this.items[this.#at];
  }
  key() {
    return `k${this.#at}`;
  }
  next() {
    this.#at++;
  }
}

class Short extends spl.FilterIterator {
  accept() {
    const value = this.current() ?? '';
    if (typeof value === 'object') throw new TypeError();
    return value === true || String(value).length < 2;
  }
}

class NotFirst extends spl.RecursiveFilterIterator {
  accept() {
    return this.key() !== 0;
  }
}

class Brittle extends spl.RecursiveArrayIterator {
  getChildren() {
    const branch = super.current();
    if ((branch.length ?? branch.size) === 2) throw new spl.DomainException();
    return super.getChildren();
  }
}

const classes = { ...spl, Plain, Short, NotFirst, Brittle };

const HOOKS = `rewind valid current key next seek accept hasChildren getChildren hasNext
  beginIteration endIteration beginChildren endChildren nextElement callHasChildren callGetChildren`;

function spyOn(type) {
  const { prototype } = classes[type];
  const Spy = class extends classes[type] {};
  for (const name of HOOKS.split(/\s+/).filter((hook) => hook in prototype)) {
    Spy.prototype[name] = function (...args) {
      Log.add(`${type}.${name}${this.getDepth?.() ?? ''}`);
      return prototype[name].apply(this, args);
    };
  }
  return Spy;
}

function argument(value) {
  if (typeof value !== 'object') return value;
  if (value === null) return undefined;
  if (Array.isArray(value)) return value.map(argument);
  if ('type' in value) return build(value);
  if ('regex' in value) return new RegExp(value.regex);
  if ('entries' in value) return new Map(value.entries.map(argument));

  return (item, key) => {
    const text = JSON.stringify(plain([key, item]));
    Log.add(`callback(${text})`);
    return text.length % 3 !== value.drop;
  };
}

function build({ type, spy, args, setup }) {
  const Type = spy ? (classes[`Spy${type}`] ??= spyOn(type)) : classes[type];
  const iterator = new Type(...args.map(argument));
  for (const call of setup) perform(iterator, call);
  return iterator;
}

function perform(iterator, [method, ...rest]) {
  const args = rest.map(argument);
  if (method === 'foreach') return pairs(iterator);
  if (method === 'values') {
    const values = [];
    for (const value of iterator) if (values.push(value) === args[0]) break;
    return values;
  }
  if (method === 'replacement') return (iterator.replacement = args[0]);
  if (!iterator[method] || iterator[method] === Object.prototype[method]) return 'absent';
  return iterator[method](...args);
}

export function run(program) {
  let iterator;
  try {
    iterator = build(program.stack);
  } catch (error) {
    return [error.name, Log.take()];
  }

  const trace = [Log.take()];
  for (const call of program.calls) {
    const result = outcome(() => perform(iterator, call));
    // PHP's engine answers a repeated `current()` from a cache, where the library asks again.
    const log = Log.take();
    trace.push([call[0], result, ['current', 'getEntry'].includes(call[0]) ? '' : log]);
    if (result?.throws && result.throws !== 'BadMethodCallException') break;
  }
  return trace;
}
