import type { Class } from '../../core/trait.js';
import { describe, wrongType } from '../../core/values/describe.js';
import { floatText } from '../../core/values/float-text.js';
import { hasMethod } from '../../core/values/has-method.js';
import { isBytes, isMap } from '../../core/values/realms.js';
import { isPlainObject } from '../../core/values/values.js';
import { OverflowException } from '../../exceptions/overflow-exception.js';
import { ValueError } from '../../exceptions/value-error.js';
import { AsObject, type Output } from '../containers/form.js';
import { containerName, formOf, hasOwnHook } from '../containers/index.js';
import {
  arrayKey,
  checkChoice,
  checkClassName,
  classEntries,
  MAX_DEPTH,
  type PhpArray,
} from '../format.js';
import { membersOf, originOf } from '../origin.js';
import { PhpEnumCase } from '../php-enum-case.js';
import { PhpFloat } from '../php-float.js';
import { PhpObject, type PhpKey } from '../php-object.js';
import { decodeUtf8 } from '../read/scanner.js';
import type { SerializeOptions } from '../serialize.js';
import { ByteSink } from './byte-sink.js';
import { withNumbering, type NumbersByValue } from './numbers-by-value.js';
import { objectData, unserializable } from './object-data.js';
import { numberToken } from './scalars.js';

/** An array or object that is being written. The writer stacks these, and never calls itself. */
interface OpenValue {
  /** Absent for a list. */
  keys: PhpKey[] | undefined;
  values: unknown[];
  index: number;
  /** Absent for an object. */
  array: object | undefined;
}

/** Writes values, and numbers them for `r:` and `R:` to refer to. */
export class Writer implements Output {
  readonly #out = new ByteSink();
  readonly #numbering: NumbersByValue;
  readonly #options: SerializeOptions | undefined;
  readonly #stack: OpenValue[] = [];
  readonly #names: Map<object, string>;
  readonly #serializable: [name: string, type: Class][];
  readonly #objectsAreArrays: boolean;
  readonly #isInPayload: boolean;

  constructor(numbering: NumbersByValue, options: SerializeOptions | undefined) {
    this.#numbering = numbering;
    this.#options = options;
    this.#isInPayload = numbering.count > 0;
    this.#serializable = classEntries('serializable', options?.serializable);
    this.#objectsAreArrays =
      checkChoice('objects', options?.objects, 'stdClass', 'array') === 'array';
    const named = [...this.#serializable, ...classEntries('classes', options?.classes)];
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
        this.#numbering.copies?.leave(frame.array);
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
    this.#numbering.count++;
    if (typeof value === 'string') this.#out.string(value);
    else if (typeof value === 'number' || typeof value === 'bigint') this.#number(value);
    else if (typeof value === 'boolean') this.text(value ? 'b:1;' : 'b:0;');
    else if (value == null) this.text('N;');
    else if (typeof value !== 'object') throw unserializable(value);
    else if (Array.isArray(value) || isMap(value)) this.#array(value, value as PhpArray);
    else if (isBytes(value)) this.#out.string(value);
    else if (value instanceof PhpFloat) this.text(`d:${floatText(value.value)};`);
    else if (this.#objectsAreArrays && isPlainObject(value)) this.#array(value, membersOf(value));
    else this.#object(value instanceof AsObject ? value.object : value);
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

  /** Writes a reference if this object has been written before, and otherwise numbers it. */
  #isRepeat(identity: object | string): boolean {
    const numbering = this.#numbering;
    const number = numbering.objects.get(identity);
    if (number === undefined) numbering.objects.set(identity, numbering.count);
    else this.text(`r:${numbering.inPhp(number)};`);
    return number !== undefined;
  }

  #array(identity: object, array: PhpArray): void {
    const numbering = this.#numbering;
    const { arrays, copies, count } = numbering;
    const number = copies ? copies.cycleTo(identity) : arrays.get(identity);
    if (number !== undefined) {
      this.text(`R:${numbering.inPhp(number)};`);
      // `R:` is the same variable again, and so gets no number of its own.
      numbering.count--;
      return;
    }
    const keys = Array.isArray(array) ? undefined : this.#keysOf(array);
    const values = Array.isArray(array) ? array : [...array.values()];
    // PHP passes `serialize()` a copy of an array, so a reference to that would read as 0.1.0's.
    const target = this.#isInPayload && !this.#stack.length ? {} : identity;
    if (copies) copies.enterArray(target, count, keys, values);
    else arrays.set(target, count);
    this.#open('a:', keys, values, target);
  }

  #keysOf(array: Map<PhpKey, unknown>): PhpKey[] {
    const keys = [...array.keys()];
    for (let i = 0; i < keys.length; i++) {
      const given = keys[i];
      keys[i] = arrayKey(given);
      if (keys[i] === given || !array.has(keys[i])) continue;
      throw new ValueError(
        `Cannot serialize a Map with both ${keys[i]} and ${describe(given)}: to PHP they are one key`,
      );
    }
    return keys;
  }

  #object(object: object): void {
    const origin = originOf(object);
    const { className, caseName } = object instanceof PhpEnumCase ? object : (origin ?? {});
    if (caseName !== undefined) {
      const name = `${checkClassName(className!)}:${checkClassName(caseName)}`;
      if (!this.#isRepeat(name)) this.#out.name('E', name);
      return;
    }
    if (this.#numbering.nulls.size && this.#numbering.nulls.has(object)) return this.text('N;');
    if (this.#isRepeat(object)) return;

    if (isPlainObject(object)) {
      if (origin) this.#openObject('stdClass', membersOf(object));
      else this.#open('O:8:"stdClass":', Object.keys(object), Object.values(object));
    } else if (!(object instanceof PhpObject)) {
      const name = className ?? this.#nameOf(Object.getPrototypeOf(object).constructor);
      if (this.#isCustom(object)) this.#custom(object, name);
      else
        this.#openObject(
          name,
          objectData(object, (type) => this.#nameOf(type)),
        );
    } else if (object.payload === undefined) {
      this.#openObject(object.className, object.properties);
    } else {
      this.#payload(object, object.className, object.payload);
    }
  }

  /** Whether an instance is written through its `serialize()` method. As in PHP, `__serialize` wins. */
  #isCustom(object: object): boolean {
    const isListed = this.#serializable.some(([, type]) => object instanceof type);
    if (!isListed && !originOf(object)?.isCustom) return false;
    if (hasMethod(object, '__serialize')) return false;
    if (formOf(object)) return hasOwnHook(object, 'serialize');
    if (hasMethod(object, 'serialize')) return true;
    if (isListed) throw new TypeError(`${object.constructor.name} has no serialize() method`);
    return false;
  }

  #custom(object: object, name: string): void {
    const numbering = this.#numbering;
    const { count, copies } = numbering;
    const hook = object as { serialize(): unknown };
    copies?.enterObject();
    const text = withNumbering(numbering, () => hook.serialize());
    copies?.leave();

    if (text === null) {
      numbering.nulls.add(object);
      this.text('N;');
    } else if (typeof text !== 'string' && !isBytes(text)) {
      throw wrongType('What serialize() returns', 'a string, a Uint8Array or null', text);
    } else if (numbering.count === count && originOf(object)?.isCounted) {
      // The class only kept values that were counted where it was read, so they count here too.
      this.#payload(object, name, text);
    } else {
      this.#wrapPayload(name, text);
    }
  }

  /** Writes a payload whose values have no numbers yet. */
  #payload(object: object, name: string, text: string | Uint8Array): void {
    const numbering = this.#numbering;
    const known = originOf(object)?.payload;
    if (!known || !isSameText(known.text, text) || numbering.uncounted === 'all') {
      // A class that has just made its payload without calling `serialize()` has hidden nothing.
      const hidesNothing = !(object instanceof PhpObject) || !!originOf(object)?.hidesNothing;
      numbering.addVerbatim(name, text, hidesNothing);
      return this.#wrapPayload(name, text);
    }
    // References lead into it or out of it, so it is written anew, with this text's numbers.
    const inner = new Writer(numbering, known.isInert ? undefined : this.#options);
    numbering.copies?.enterObject();
    known.separators.forEach((separator, index) => {
      inner.text(separator);
      if (index < known.values.length) inner.value(known.values[index]);
    });
    numbering.copies?.leave();
    this.#wrapPayload(name, inner.toBytes());
  }

  #wrapPayload(name: string, text: string | Uint8Array): void {
    this.#out.name('C', checkClassName(name));
    this.#out.payload(text);
  }

  #nameOf(type: object): string {
    return this.#names.get(type) ?? containerName(type) ?? (type as { name: string }).name;
  }

  #openObject(name: string, data: PhpArray): void {
    const keys = Array.isArray(data) ? undefined : [...data.keys()];
    this.#out.name('O', checkClassName(name));
    this.#open('', keys, [...data.values()]);
  }

  #open(head: string, keys: PhpKey[] | undefined, values: unknown[], array?: object): void {
    if (this.#stack.length >= MAX_DEPTH && (values.length || head !== 'a:')) {
      throw new OverflowException(
        `Cannot serialize more than ${MAX_DEPTH} levels: they could not be read back`,
      );
    }
    this.text(head);
    this.#out.opening(values.length);
    if (!array) this.#numbering.copies?.enterObject();
    this.#stack.push({ keys, values, index: 0, array });
  }
}

function isSameText(a: string | Uint8Array, b: string | Uint8Array): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}
