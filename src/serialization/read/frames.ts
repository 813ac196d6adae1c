import { define } from '../define.js';
import { arrayKey, type PhpArray } from '../format.js';
import { assignMembers } from '../origin.js';
import type { PhpKey } from '../php-object.js';
import type { Scanner } from './scanner.js';

/** An array or object that is being read. The reader stacks these, and never calls itself. */
export interface Frame {
  /** Reads up to the next value, or reads the end and returns false. */
  advance(): boolean;
  add(value: unknown): void;
  result(): unknown;
}

/** The part that arrays and objects share: so many keys, each before its value, then a brace. */
abstract class KeyedFrame implements Frame {
  protected key: PhpKey = 0;

  constructor(
    private readonly scanner: Scanner,
    private remaining: number,
  ) {}

  abstract add(value: unknown): void;
  abstract result(): unknown;

  advance(): boolean {
    const { scanner } = this;
    if (this.remaining-- === 0) {
      scanner.expect('}');
      return false;
    }
    const isInteger = scanner.accept('i');
    const isPlain = isInteger || scanner.accept('s');
    if (!isPlain && !scanner.accept('S')) throw scanner.fault('Expected a key');
    scanner.expect(':');
    this.key = isInteger ? scanner.integer() : isPlain ? scanner.quoted() : scanner.escaped();
    scanner.expect(';');
    return true;
  }
}

/** A PHP array. It is taken for a list until a key says otherwise. */
export class ArrayFrame extends KeyedFrame {
  /** What stands for the array once it has keys: the `Map`, or a plain object. */
  #keyed: object | undefined;

  /** @param onKeyed Told when the list turns into a `Map`, and gives what is to stand for that. */
  constructor(
    scanner: Scanner,
    count: number,
    private array: PhpArray,
    private readonly onKeyed: (map: Map<PhpKey, unknown>) => object,
  ) {
    super(scanner, count);
  }

  add(value: unknown): void {
    const key = arrayKey(this.key);
    const { array } = this;
    if (!Array.isArray(array)) array.set(key, value);
    else if (typeof key === 'number' && key >= 0 && key <= array.length) array[key] = value;
    else this.useKeys().set(key, value);
  }

  useKeys(): Map<PhpKey, unknown> {
    const { array } = this;
    const isEmpty = Array.isArray(array) && array.length === 0;
    const map = isEmpty ? new Map() : new Map<PhpKey, unknown>(array.entries());
    this.array = map;
    this.#keyed = this.onKeyed(map);
    return map;
  }

  result(): object {
    const { array } = this;
    const result = this.#keyed ?? array;
    if (result !== array) assignMembers(result, array.entries(), 'plain');
    return result;
  }
}

/** A `stdClass`. */
export class PlainFrame extends KeyedFrame {
  /** PHP's order, once there is a name that JavaScript would put elsewhere, or cannot hold. */
  #ordered: Map<PhpKey, unknown> | undefined;

  constructor(
    scanner: Scanner,
    count: number,
    private readonly object: Record<string, unknown>,
  ) {
    super(scanner, count);
  }

  add(value: unknown): void {
    const { key, object } = this;
    if (this.#ordered || typeof key !== 'string' || key.charCodeAt(0) <= 57) {
      this.#ordered ??= new Map(Object.entries(object));
      this.#ordered.set(key instanceof Uint8Array ? key : String(key), value);
    } else if (key in object) {
      define(object, key, value);
    } else {
      object[key] = value;
    }
  }

  result(): object {
    if (this.#ordered) assignMembers(this.object, this.#ordered, 'plain');
    return this.object;
  }
}

/** Any other object, whose data goes into a `Map`. */
export class DataFrame extends KeyedFrame {
  constructor(
    scanner: Scanner,
    count: number,
    private readonly data: Map<PhpKey, unknown>,
    readonly result: () => object,
  ) {
    super(scanner, count);
  }

  add(value: unknown): void {
    this.data.set(this.key, value);
  }
}

/** One of the older forms, whose grammar is a generator that yields whenever it needs a value. */
export class GrammarFrame<T> implements Frame {
  #last: unknown;

  constructor(
    private readonly grammar: Generator<void, T, unknown>,
    private readonly finish: (parsed: T) => unknown,
  ) {}

  advance(): boolean {
    const { done, value } = this.grammar.next(this.#last);
    this.#last = value;
    return !done;
  }

  add(value: unknown): void {
    this.#last = value;
  }

  result(): unknown {
    return this.finish(this.#last as T);
  }
}
