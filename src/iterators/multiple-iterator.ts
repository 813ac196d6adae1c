import { AbstractIterator } from '../core/abstract-iterator.js';
import { INSPECT, print, type InspectArguments } from '../core/container/print.js';
import type { Traversable } from '../core/interfaces.js';
import { CURSOR, type Cursor } from '../core/loop/cursor.js';
import { SOURCES } from '../core/loop/iterator-cursor.js';
import { checkDepth } from '../core/loop/stack.js';
import { openCursor } from '../core/loop/to-cursor.js';
import type { ValueOf } from '../core/source.js';
import { checkFlags } from '../core/values/checks.js';
import { describe, wrongType } from '../core/values/describe.js';
import { hasMethod } from '../core/values/has-method.js';
import { InvalidArgumentException } from '../exceptions/invalid-argument-exception.js';
import { RuntimeException } from '../exceptions/runtime-exception.js';
import { MultipleCursor } from './multiple-cursor.js';

type Info = string | number;

interface Part {
  source: Traversable;
  cursor: Cursor;
  info: Info | undefined;
  standIn: unknown;
}

/** A row of which nothing is known yet. */
type AnyRow = unknown[] | Record<Info, unknown>;
type IsOpen<Row> = unknown[] extends Row ? true : false;

/** The type of a row under flags `F`, before any source has been typed. */
type RowFor<Row, F> =
  IsOpen<Row> extends true ? (F extends 2 | 3 ? Record<Info, unknown> : Row) : Row;

/** A row with one more value `V`, named `N`. */
type Grown<Row, F, V, N> = [N] extends [Info]
  ? F extends 0 | 1
    ? GrownList<Row, V>
    : Flat<(IsOpen<Row> extends true ? unknown : Row) & Record<N, V>>
  : GrownList<Row, V>;
type GrownList<Row, V> = IsOpen<Row> extends true ? [V] : Row extends unknown[] ? [...Row, V] : Row;
type Cell<F, V, D> = F extends 1 | 3 ? V : V | D;
type Flat<T> = { [P in keyof T]: T[P] };
type Keys<Row> = { [P in keyof Row]: unknown };

/**
 * Moves several sources in step, and gives a row of their values and a row of their keys. Rows are
 * typed by a type argument, or by chaining `attachIterator`.
 *
 * @example
 * ```ts
 * const pairs = new MultipleIterator().attachIterator([1, 2, 3]).attachIterator(['a', 'b']);
 * [...pairs]; // => [[1, 'a'], [2, 'b']]
 * ```
 */
export class MultipleIterator<Row = unknown[], F extends number = 1> extends AbstractIterator<
  RowFor<Row, F>,
  Keys<RowFor<Row, F>>
> {
  /** Go on while any source has an element. The others give their stand-in, or `undefined`. */
  static readonly MIT_NEED_ANY = 0;
  /** Stop with the shortest source. */
  static readonly MIT_NEED_ALL = 1;
  /** Rows are arrays. */
  static readonly MIT_KEYS_NUMERIC = 0;
  /** Rows are objects, with each source's info for a key. */
  static readonly MIT_KEYS_ASSOC = 2;

  #parts: Part[] = [];
  #flags: number;
  #depth = 0;

  constructor(flags?: F);
  constructor(flags: number);
  constructor(flags: number = MultipleIterator.MIT_NEED_ALL) {
    super();
    this.#flags = checkFlags(flags, 3);
  }

  /** The flags in force. */
  getFlags(): number {
    return this.#flags;
  }

  /** @throws ValueError for an unknown flag. */
  setFlags(flags: number): void {
    this.#flags = checkFlags(flags, 3);
  }

  /**
   * Adds a source, or renames one that is attached already, and returns this iterator, typed for
   * the wider row. A JS collection, such as an array, may be attached more than once.
   *
   * @param standIn Under `MIT_NEED_ANY`, the value to give once this source has run out.
   * @throws InvalidArgumentException if another source has the same info.
   */
  attachIterator<
    S extends Traversable,
    const N extends Info | undefined = undefined,
    D = undefined,
  >(
    source: S,
    info?: N,
    standIn?: D,
  ): MultipleIterator<Grown<Row, F, Cell<F, ValueOf<S>, D>, N>, F> {
    if (info != null && typeof info !== 'string' && !Number.isInteger(info)) {
      throw wrongType('Info', 'a string or an integer', info);
    }
    if (info != null && this.#parts.some((part) => part.info === info)) {
      throw new InvalidArgumentException(`Key duplication error: ${describe(info)} is taken`);
    }
    // An iterator has one position, and so can fill only one column.
    const attached =
      hasMethod(source, 'next') && this.#parts.find((part) => part.source === source);
    if (attached) {
      Object.assign(attached, { info, standIn });
    } else {
      const cursor = openCursor(source);
      this.#depth = Math.max(this.#depth, checkDepth((cursor.depth ?? 0) + 1));
      this.#parts.push({ source, info, standIn, cursor });
    }
    return this as object as MultipleIterator<Grown<Row, F, Cell<F, ValueOf<S>, D>, N>, F>;
  }

  /** Removes a source, if it is attached. */
  detachIterator(source: Traversable): void {
    this.#parts = this.#parts.filter((part) => part.source !== source);
  }

  /** Whether a source is attached. */
  containsIterator(source: Traversable): boolean {
    return this.#parts.some((part) => part.source === source);
  }

  /** The number of sources. */
  countIterators(): number {
    return this.#parts.length;
  }

  rewind(): void {
    for (const { cursor } of this.#parts) cursor.rewind();
  }

  valid(): boolean {
    const needsAll = !!(this.#flags & MultipleIterator.MIT_NEED_ALL);
    const parts = this.#parts;
    for (let i = 0; i < parts.length; i++) {
      if (!!parts[i].cursor.valid() !== needsAll) return !needsAll;
    }
    return needsAll && this.#parts.length > 0;
  }

  /**
   * @throws RuntimeException if there is no source, if all are needed and one has run out, or if
   * one throws, whose error is then the `cause`.
   */
  current(): RowFor<Row, F> {
    return this.#row('current') as RowFor<Row, F>;
  }

  /** @throws RuntimeException as `current()` does. */
  key(): Keys<RowFor<Row, F>> {
    return this.#row('key') as Keys<RowFor<Row, F>>;
  }

  next(): void {
    const parts = this.#parts;
    for (let i = 0; i < parts.length; i++) parts[i].cursor.next();
  }

  /** A copy with its own list of sources. As in PHP, both move the same ones. */
  override clone(): this {
    const copy = super.clone();
    copy.#parts = this.#parts.map((part) => ({ ...part }));
    copy.#flags = this.#flags;
    copy.#depth = this.#depth;
    return copy;
  }

  /** @internal */
  override [CURSOR](): Cursor<RowFor<Row, F>, Keys<RowFor<Row, F>>> {
    return new MultipleCursor(this, this.#depth);
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    return print(
      this,
      undefined,
      { inner: this.#parts.map((part) => part.source), ...this },
      given,
    );
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    return this.#parts.map((part) => part.cursor);
  }

  #row(method: 'current' | 'key'): AnyRow {
    if (!this.#parts.length)
      throw new RuntimeException(`Called ${method}() on an invalid iterator`);
    const isNamed = this.#flags & MultipleIterator.MIT_KEYS_ASSOC;

    const parts = this.#parts;
    // A copy has the right length, and can hold any value. A new array starts out as one of integers,
    // and in a program with rows of several types, the engine would convert every row.
    const cells: unknown[] = parts.slice();
    for (let position = 0; position < cells.length; position++) {
      const { cursor, info, standIn } = parts[position];
      const isValid = cursor.valid();
      if (!isValid && this.#flags & MultipleIterator.MIT_NEED_ALL) {
        throw new RuntimeException(`Called ${method}() with non valid sub iterator ${position}`);
      }
      const cell = isValid ? ask(cursor, method) : method === 'current' ? standIn : undefined;
      if (isNamed && info == null) {
        throw new InvalidArgumentException(`Sub-iterator ${position} has no info to be its key`);
      }
      cells[position] = isNamed ? [info, cell] : cell;
    }
    return isNamed ? Object.fromEntries(cells as [Info, unknown][]) : cells;
  }
}

function ask(cursor: Cursor, method: 'current' | 'key'): unknown {
  try {
    return method === 'current' ? cursor.current() : cursor.key();
  } catch (cause) {
    throw new RuntimeException(`Failed to call ${method}() of a sub iterator`, { cause });
  }
}
