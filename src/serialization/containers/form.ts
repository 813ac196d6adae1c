import type { Class } from '../../core/trait.js';
import type { PhpArray } from '../format.js';
import { assignMembers } from '../origin.js';
import type { PhpKey } from '../php-object.js';
import type { Scanner } from '../read/scanner.js';

/** An object's data, as it stands between the braces of the `O:` form. */
export type Data = Map<PhpKey, unknown>;

/** Reads a `C:` payload into the data of the `O:` form. It yields whenever it needs a value. */
export type Grammar = Generator<void, Data, unknown>;

/** This library's default order, or that of PHP's `<=>`. */
export type HeapOrder = 'default' | 'php';

/** Marks a value that PHP needs to be an object, even where plain objects are written as arrays. */
export class AsObject {
  constructor(readonly object: object) {}
}

/** What restoring a container may ask of the reader. */
export interface Context {
  readonly heapOrder: HeapOrder | undefined;
  /** The entries of a value that was an array in the text, whatever it has been read as. */
  arrayOf(value: unknown): PhpArray | undefined;
  /** The data that an instance in the text is restored from, unless its class reads that itself. */
  dataFor(object: object): Data | undefined;
  classNamed(name: string): Class | undefined;
  /** Counts work, and throws if references make it out of proportion to the input. */
  spend(work: number): void;
}

/** What writing a payload may ask of the writer. */
export interface Output {
  text(text: string): void;
  value(value: unknown): void;
}

/** How PHP stores one kind of container: a Strategy for the reader and the writer. */
export interface Form<T = object> {
  describe(container: T, nameOf: (type: object) => string): PhpArray;
  /** Takes out what a subclass's constructor has put in, where `restore` would only add to it. */
  empty?(container: T): void;
  /** Checks all of the data before it changes the container. */
  restore(container: T, data: Data, context: Context): void;
  /** The older form, which is also that of the `serialize()` and `unserialize()` methods. */
  writePayload?(container: T, output: Output): void;
  readPayload?(scanner: Scanner, end: number): Grammar;
}

export function dataOf(...values: unknown[]): Data {
  return new Map(values.entries());
}

export function illTyped(part: string): Error {
  return new TypeError(`Its ${part} is missing or ill-typed`);
}

export function flagsIn(value: unknown): number {
  if (typeof value !== 'number' || (value | 0) !== value) throw illTyped('flag field');
  return value;
}

export function entriesIn(value: unknown, part: string, context: Context): [PhpKey, unknown][] {
  const array = context.arrayOf(value);
  if (!array) throw illTyped(part);
  const entries = [...array.entries()];
  context.spend(entries.length);
  return entries;
}

export function valuesIn(value: unknown, context: Context): unknown[] {
  return entriesIn(value, 'list of elements', context).map(([, element]) => element);
}

/** Checks a subclass's properties now, and gives the way to assign them. */
export function membersIn(value: unknown, container: object, context: Context): () => void {
  const members = entriesIn(value, 'list of properties', context);
  return () => assignMembers(container, members, 'container');
}

export function expectText(scanner: Scanner, text: string): void {
  for (const char of text) scanner.expect(char);
}
