import { describe, wrongType } from '../../core/values/describe.js';
import { floatText } from '../../core/values/float-text.js';
import { hasMethod } from '../../core/values/has-method.js';
import { isBytes, isMap } from '../../core/values/realms.js';
import { isOpaque, isPlainObject } from '../../core/values/values.js';
import { OverflowException } from '../../exceptions/overflow-exception.js';
import { ValueError } from '../../exceptions/value-error.js';
import type { Output } from '../containers/form.js';
import { CONTAINERS, formOf } from '../containers/index.js';
import {
  arrayKey,
  checkClassName,
  classEntries,
  MAX_DEPTH,
  type Classes,
  type PhpArray,
} from '../format.js';
import { membersOf, originOf } from '../origin.js';
import { PhpEnumCase } from '../php-enum-case.js';
import { PhpFloat } from '../php-float.js';
import { PhpObject, plainName, type PhpKey } from '../php-object.js';
import { decodeUtf8 } from '../read/scanner.js';
import { ByteSink } from './byte-sink.js';
import { numberToken } from './scalars.js';

/** An array or object that is being written. The writer stacks these, and never calls itself. */
interface Frame {
  /** Absent for a list. */
  keys: PhpKey[] | undefined;
  values: unknown[];
  index: number;
}

/** Writes values, and numbers them for `r:` and `R:` to refer to. */
export class Writer implements Output {
  readonly #out = new ByteSink();
  #count = 0;
  /** By object, or by name for an enum case. */
  readonly #slots = new Map<object | string, number>();
  readonly #stack: Frame[] = [];
  readonly #names: Map<object, string>;

  constructor(classes?: Classes) {
    const named = [...Object.entries(CONTAINERS), ...classEntries(classes)];
    this.#names = new Map(named.map(([name, type]) => [type, name]));
  }

  text(text: string): void {
    this.#out.ascii(text);
  }

  value(root: unknown): void {
    const stack = this.#stack;
    this.#write(root);
    while (stack.length) {
      const frame = stack[stack.length - 1];
      const index = frame.index++;
      if (index >= frame.values.length) {
        stack.pop();
        this.text('}');
        continue;
      }
      if (frame.keys) this.#key(frame.keys[index]);
      else this.#out.integer(index);
      this.#write(frame.values[index]);
    }
  }

  /** @throws ValueError if any of it is not text. */
  toText(): string {
    const text = decodeUtf8(this.#out.view());
    if (text !== undefined) return text;
    throw new ValueError('The value holds bytes that are not UTF-8: use serializeToBytes()');
  }

  toBytes(): Uint8Array {
    return this.#out.view().slice();
  }

  #write(value: unknown): void {
    this.#count++;
    if (typeof value === 'string') this.#out.string(value);
    else if (typeof value === 'number' || typeof value === 'bigint') this.#number(value);
    else if (typeof value === 'boolean') this.text(value ? 'b:1;' : 'b:0;');
    else if (value == null) this.text('N;');
    else if (typeof value !== 'object') throw unserializable(value);
    else if (Array.isArray(value) || isMap(value)) this.#array(value as PhpArray);
    else if (isBytes(value)) this.#out.string(value);
    else if (value instanceof PhpFloat) this.text(`d:${floatText(value.value)};`);
    else this.#object(value);
  }

  #key(key: PhpKey): void {
    if (typeof key === 'string' || isBytes(key)) this.#out.string(key);
    else if (typeof key === 'bigint' || Number.isSafeInteger(key)) this.#number(key || 0);
    else throw wrongType('A key to serialize', 'a string or an integer', key);
  }

  #number(value: number | bigint): void {
    const isSmall = typeof value === 'number' && value >= 0 && Object.is(value | 0, value);
    if (isSmall) this.#out.integer(value);
    else this.text(numberToken(value));
  }

  /** Writes a reference if this has been written before, and otherwise gives it its number. */
  #isRepeat(identity: object | string, type: 'r' | 'R'): boolean {
    const slot = this.#slots.get(identity);
    if (slot === undefined) {
      this.#slots.set(identity, this.#count);
      return false;
    }
    this.text(`${type}:${slot};`);
    // `R:` is the same variable again, and so gets no number of its own.
    if (type === 'R') this.#count--;
    return true;
  }

  #array(array: PhpArray): void {
    if (this.#isRepeat(array, 'R')) return;
    if (Array.isArray(array)) return this.#open('a:', undefined, array);

    const keys = [...array.keys()];
    for (let i = 0; i < keys.length; i++) {
      const given = keys[i];
      keys[i] = arrayKey(given);
      if (keys[i] === given || !array.has(keys[i])) continue;
      throw new ValueError(
        `Cannot serialize a Map with both ${keys[i]} and ${describe(given)}: to PHP they are one key`,
      );
    }
    this.#open('a:', keys, [...array.values()]);
  }

  #object(object: object): void {
    const origin = originOf(object);
    const { className, caseName } = object instanceof PhpEnumCase ? object : (origin ?? {});
    if (caseName !== undefined) {
      const name = `${checkClassName(className!)}:${checkClassName(caseName)}`;
      if (!this.#isRepeat(name, 'r')) this.#out.name('E', name);
      return;
    }
    if (this.#isRepeat(object, 'r')) return;

    if (isPlainObject(object)) {
      if (origin) this.#openObject('stdClass', membersOf(object));
      else this.#open('O:8:"stdClass":', Object.keys(object), Object.values(object));
    } else if (!(object instanceof PhpObject)) {
      this.#openObject(
        className ?? this.#nameOf(Object.getPrototypeOf(object).constructor),
        this.#dataOf(object),
      );
    } else if (object.payload === undefined) {
      this.#openObject(object.className, object.properties);
    } else {
      this.#out.name('C', checkClassName(object.className));
      this.#out.payload(object.payload);
    }
  }

  #dataOf(object: object): PhpArray {
    if (hasMethod(object, '__serialize')) {
      const data: unknown = (object as { __serialize(): unknown }).__serialize();
      if (Array.isArray(data) || isMap(data)) return data as PhpArray;
      if (isPlainObject(data))
        return new Map(Object.entries(data).map(([key, value]) => [arrayKey(key), value]));
      throw wrongType('What __serialize() returns', 'an array, a Map or a plain object', data);
    }
    const form = formOf(object);
    if (form) return form.describe(object, (type) => this.#nameOf(type));
    // A date, a Set or an open file keeps its state out of sight, and would come back empty.
    if (!originOf(object)?.members && isOpaque(object)) throw unserializable(object);
    const members = membersOf(object);
    if (!hasMethod(object, '__sleep')) return members;
    const kept = (object as { __sleep(): string[] }).__sleep();
    const all = [...members];
    return new Map(kept.flatMap((name) => all.filter(([key]) => plainName(String(key)) === name)));
  }

  #nameOf(type: object): string {
    return this.#names.get(type) ?? (type as { name: string }).name;
  }

  #openObject(name: string, data: PhpArray): void {
    const keys = Array.isArray(data) ? undefined : [...data.keys()];
    this.#out.name('O', checkClassName(name));
    this.#open('', keys, [...data.values()]);
  }

  #open(head: string, keys: PhpKey[] | undefined, values: unknown[]): void {
    if (this.#stack.length >= MAX_DEPTH && (values.length || head !== 'a:')) {
      throw new OverflowException(
        `Cannot serialize more than ${MAX_DEPTH} levels: they could not be read back`,
      );
    }
    this.text(head);
    this.#out.opening(values.length);
    this.#stack.push({ keys, values, index: 0 });
  }
}

function unserializable(value: unknown): TypeError {
  return new TypeError(
    `Cannot serialize ${describe(value)}: convert it, or give its class a __serialize() method`,
  );
}
