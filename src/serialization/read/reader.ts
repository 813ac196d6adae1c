import { MAX_DEPTH, isClassName } from '../format.js';
import { PhpFloat } from '../php-float.js';
import { PhpObject, type PhpKey } from '../php-object.js';
import type { Builder } from './builder.js';
import { ArrayFrame, DataFrame, GrammarFrame, PlainFrame, type Frame } from './frames.js';
import type { Scanner } from './scanner.js';

/** What reading a value gives when the value has only been opened. */
const OPENED = Symbol();

/** Reads values, and keeps the table of them that `r:` and `R:` refer to. */
export class Reader {
  /** Set if a reference was made to a list that then turned out to be a `Map`. */
  isStale = false;
  readonly #scanner: Scanner;
  readonly #builder: Builder;
  readonly #maps: Set<number>;
  readonly #slots: unknown[] = [];
  readonly #referenced = new Set<number>();
  readonly #stack: Frame[] = [];

  /** @param maps The slots of the arrays that are known not to be lists. Others are added. */
  constructor(scanner: Scanner, builder: Builder, maps: Set<number>) {
    this.#scanner = scanner;
    this.#builder = builder;
    this.#maps = maps;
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
    if (!'siadObNrRECS'.includes(type)) throw scanner.fault('Expected a value');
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
    if (type !== 'R') this.#slots.push(value);
    return value;
  }

  #float(): unknown {
    const value = this.#scanner.float();
    const wouldChange = Number.isSafeInteger(value) && !Object.is(value, -0);
    return wouldChange && this.#scanner.isLossless ? new PhpFloat(value) : value;
  }

  #reference(type: string, start: number): unknown {
    const slot = this.#scanner.length() - 1;
    const value = this.#slots[slot];
    const isValue =
      Array.isArray(value) || [Map, PhpFloat, Uint8Array].some((kind) => value instanceof kind);
    if (value === undefined || (type === 'r' && (isValue || Object(value) !== value))) {
      throw this.#scanner.fault(
        `There is no ${type === 'r' ? 'object' : 'value'} ${slot + 1} to refer to`,
        start,
      );
    }
    if (Array.isArray(value)) this.#referenced.add(slot);
    return value;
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
    const slot = this.#slots.length;
    const array = this.#maps.has(slot) ? new Map() : [];
    const onChange = (map: unknown) => {
      this.#slots[slot] = map;
      if (!this.#referenced.has(slot)) return;
      this.#maps.add(slot);
      this.isStale = true;
    };
    if (count) return this.#open(array, new ArrayFrame(this.#scanner, count, array, onChange));
    this.#scanner.expect('}');
    this.#slots.push(array);
    return array;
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
    const grammar = this.#builder.grammarOf(object, end);
    if (grammar && scanner.at < end) {
      const finish = (data: Map<PhpKey, unknown>) => {
        if (scanner.at !== end) throw scanner.fault('A payload is not as long as it says', start);
        scanner.expect('}');
        return this.#builder.fill(object, data, start);
      };
      return this.#open(object, new GrammarFrame(grammar, finish));
    }

    const payload = scanner.raw(end - scanner.at);
    scanner.expect('}');
    if (!grammar) this.#builder.deliver(object, payload, start);
    this.#slots.push(object);
    return object;
  }

  #className(start: number): string {
    const name = this.#scanner.quoted();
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
    this.#slots.push(value);
    this.#stack.push(frame);
    return OPENED;
  }
}
