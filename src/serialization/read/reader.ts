import { isObject } from '../../core/values/checks.js';
import { formOf, hasOwnHook } from '../containers/index.js';
import { MAX_DEPTH, isClassName } from '../format.js';
import { PhpFloat } from '../php-float.js';
import { PhpObject, type PhpKey } from '../php-object.js';
import type { Builder } from './builder.js';
import { ArrayFrame, DataFrame, GrammarFrame, PlainFrame, type Frame } from './frames.js';
import { Unread } from './values-by-number.js';
import { Payloads, type Scope } from './payloads.js';
import type { Scanner } from './scanner.js';

/** What reading a value gives when the value has only been opened. */
const OPENED = Symbol();

/** By byte. A table is quicker than a search, and this is asked of every value. */
const STARTS_VALUE = /* @__PURE__ */ Array.from({ length: 128 }, (_, byte) =>
  'siadObNrRECS'.includes(String.fromCharCode(byte)),
);

/** Reads all of the input, by the grammar of the frame that `begin` makes, and moves the scope on. */
export function readAll(
  scanner: Scanner,
  builder: Builder,
  scope: Scope,
  begin: () => Frame,
): unknown {
  const mark = builder.mark();
  // An array may contain itself before any key shows that it is no list. A second reading knows.
  for (;;) {
    const reader = new Reader(scanner, builder, scope);
    const value = reader.run(begin());
    scanner.expectEnd();
    if (!reader.isStale) {
      scope.next = reader.next;
      return value;
    }
    scanner.rewind();
    builder.resetTo(mark);
    scope.numbering.rewindTo(scope.next);
  }
}

/** Reads values, and puts each in the slot by which `r:` and `R:` refer to it. */
class Reader {
  /** Set if a reference was made to a list that then turned out to have keys. */
  isStale = false;
  /** The slot of the next value. */
  next: number;
  readonly #scanner: Scanner;
  readonly #builder: Builder;
  readonly #scope: Scope;
  readonly #values: unknown[];
  readonly #stack: Frame[] = [];

  constructor(scanner: Scanner, builder: Builder, scope: Scope) {
    this.#scanner = scanner;
    this.#builder = builder;
    this.#scope = scope;
    this.#values = scope.numbering.values;
    this.next = scope.next;
  }

  /** Runs a frame, and all that open within it, to its end. */
  run(root: Frame): unknown {
    const stack = this.#stack;
    stack.push(root);
    for (let frame = root; ;) {
      if (frame.advance()) {
        const value = this.#value();
        if (value === OPENED) frame = stack[stack.length - 1];
        else frame.add(value);
        continue;
      }
      const result = frame.result();
      stack.pop();
      if (!stack.length) return result;
      frame = stack[stack.length - 1];
      frame.add(result);
    }
  }

  #value(): unknown {
    const scanner = this.#scanner;
    const start = scanner.at;
    const type = String.fromCharCode(scanner.bytes[start]);
    if (!STARTS_VALUE[scanner.bytes[start]]) throw scanner.fault('Expected a value');
    scanner.at++;
    if (type !== 'N') scanner.expect(':');

    let value: unknown = null;
    switch (type) {
      case 's':
        value = scanner.quoted();
        break;
      case 'i':
        value = scanner.integer();
        break;
      case 'a':
        return this.#openArray();
      case 'd':
        value = this.#float();
        break;
      case 'O':
        return this.#openObject(start);
      case 'b':
        if (!(value = scanner.accept('1'))) scanner.expect('0');
        break;
      case 'r':
      case 'R':
        value = this.#reference(type, start);
        break;
      case 'E':
        value = this.#enumCase(start);
        break;
      case 'C':
        return this.#openCustom(start);
      case 'S':
        value = scanner.escaped();
    }
    scanner.expect(';');
    // `R:` is the same variable again, and so gets no slot of its own.
    if (type !== 'R') this.#values[this.next++] = value;
    return value;
  }

  #float(): unknown {
    const value = this.#scanner.float();
    const wouldChange = Number.isSafeInteger(value) && !Object.is(value, -0);
    return wouldChange && this.#scanner.isLossless ? new PhpFloat(value) : value;
  }

  #reference(type: string, start: number): unknown {
    const slot = this.#scanner.slot() - 1;
    const { numbering } = this.#scope;
    const value = this.#valueIn(slot, type, start);
    const isValue =
      this.#builder.arrayOf(value) || value instanceof PhpFloat || value instanceof Uint8Array;
    if (value === undefined || (type === 'r' && (isValue || !isObject(value)))) {
      numbering.hadMissingTarget = true;
      throw this.#scanner.fault(
        `There is no ${type === 'r' ? 'object' : 'value'} ${slot + 1} to refer to`,
        start,
      );
    }
    if (numbering.hasPayloads) numbering.targets.push(slot);
    if (type === 'r') numbering.nonTargets.push(this.next);
    if (Array.isArray(value)) (numbering.referenced ??= new Map()).set(slot, false);
    return value;
  }

  #valueIn(slot: number, type: string, start: number): unknown {
    const scope = this.#scope;
    const doubt = scope.numbering.doubtBefore(slot);
    if (doubt && !scope.numbering.disproves(doubt, slot, type)) {
      throw this.#scanner.fault(
        `Cannot tell which value is number ${slot + 1}, since the payload of ${doubt.className} ` +
          `may hide some. Supply its class, or pass { uncountedPayloads: 'opaque' } if it hides ` +
          `none, or { uncountedPayloads: 'all' } if spl-ts 0.1.0 wrote this text`,
        start,
      );
    }
    if (doubt) scope.numbering.clearFirstDoubt();
    if (slot >= this.next) return undefined;
    if (slot < scope.next) scope.onOuterReference?.();
    // Reading a payload may leave one within it unread.
    for (let held; (held = this.#values[slot]) instanceof Unread;) {
      held.read();
      if (this.#values[slot] === held) return undefined;
    }
    return this.#values[slot];
  }

  #enumCase(start: number): object {
    const name = this.#scanner.quoted();
    const parts = typeof name === 'string' ? name.split(':') : [];
    if (parts.length !== 2 || !parts.every(isClassName))
      throw this.#scanner.fault('Expected an enum and its case', start);
    return this.#builder.enumCase(parts[0], parts[1]);
  }

  #openArray(): unknown {
    const count = this.#count();
    if (!count) {
      this.#scanner.expect('}');
      return (this.#values[this.next++] = []);
    }
    const slot = this.next;
    const { numbering } = this.#scope;
    const onKeyed = (map: Map<PhpKey, unknown>) => {
      if (numbering.referenced?.get(slot) === false) {
        numbering.referenced.set(slot, true);
        this.isStale = true;
      }
      return (this.#values[slot] = this.#builder.keyedArray(map));
    };
    const list: unknown[] = [];
    const frame = new ArrayFrame(this.#scanner, count, list, onKeyed);
    this.#open(list, frame);
    if (numbering.referenced?.get(slot)) frame.useKeys();
    return OPENED;
  }

  #openObject(start: number): unknown {
    const scanner = this.#scanner;
    const name = this.#className(start);
    const count = this.#count();
    const object = this.#builder.create(name, start);
    if (!object) {
      const plain = {};
      return this.#open(plain, new PlainFrame(scanner, count, plain));
    }
    const data = object instanceof PhpObject ? object.properties : new Map<PhpKey, unknown>();
    return this.#open(
      object,
      new DataFrame(scanner, count, data, () => this.#builder.fill(object, data, start)),
    );
  }

  /** The `C:` form: a name, and a payload in a grammar of the class's own. */
  #openCustom(start: number): unknown {
    const scanner = this.#scanner;
    const name = this.#className(start);
    const end = this.#count() + scanner.at;
    const object = this.#builder.create(name, start, true) ?? new PhpObject(name);
    const form = hasOwnHook(object, 'unserialize') ? undefined : formOf(object);
    const grammar = form?.readPayload?.(scanner, end);
    if (grammar && scanner.at < end) {
      const finish = (data: Map<PhpKey, unknown>) => {
        if (scanner.at !== end) throw scanner.fault('A payload is not as long as it says', start);
        scanner.expect('}');
        return this.#builder.fill(object, data, start);
      };
      return this.#open(object, new GrammarFrame(grammar, finish));
    }

    const text = scanner.raw(end - scanner.at);
    if (!scanner.accept('}'))
      throw scanner.fault(`The payload of ${name} is not as long as it says`);
    this.#values[this.next++] = object;
    if (grammar) return object;
    const payloads = new Payloads(scanner, this.#builder, this.#scope, readAll);
    this.next = payloads.deliver({ object, className: name, text, start, first: this.next });
    return object;
  }

  #className(start: number): string {
    const name = this.#scanner.quoted(':');
    if (typeof name !== 'string' || !isClassName(name))
      throw this.#scanner.fault('Expected a class name', start);
    this.#scanner.expect(':');
    return name;
  }

  /** `3:{`. */
  #count(): number {
    const count = this.#scanner.length();
    this.#scanner.expect(':');
    this.#scanner.expect('{');
    return count;
  }

  #open(value: unknown, frame: Frame): typeof OPENED {
    // The bottom frame is no array or object.
    if (this.#stack.length > MAX_DEPTH)
      throw this.#scanner.fault(`Maximum depth of ${MAX_DEPTH} exceeded`);
    this.#values[this.next++] = value;
    this.#stack.push(frame);
    return OPENED;
  }
}
