import { hasMethod } from '../../core/values/has-method.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { remember } from '../origin.js';
import { outlineOf, type Outline } from '../outline.js';
import { PhpObject } from '../php-object.js';
import type { Builder } from './builder.js';
import { fitsVisibleCounting, type Counting } from './counting.js';
import { GrammarFrame, type Frame } from './frames.js';
import { Unread, type ValuesByNumber } from './values-by-number.js';
import { Scanner } from './scanner.js';

/** How many payloads of unknown classes may be looked into, one within another. */
const MAX_NESTING = 128;

/** Where a reading takes place: whose numbering it continues, and from which slot. */
export interface Scope {
  counting: Counting;
  numbering: ValuesByNumber;
  next: number;
  /** Told of a reference to a value that comes before the reading. */
  onOuterReference?(): void;
}

/** Reads all of a scanner's input within a scope, and moves the scope on. */
type Read = (scanner: Scanner, builder: Builder, scope: Scope, begin: () => Frame) => unknown;

/** The object of a `C:` form, its payload, and the slot of the payload's first value. */
interface Payload {
  object: object;
  className: string;
  text: string | Uint8Array;
  start: number;
  first: number;
}

let hookScope: Scope | undefined;

/** Runs an action with `scope` as that of the `unserialize()` calls that it makes. */
export function withScope<T>(scope: Scope | undefined, action: (outer?: Scope) => T): T {
  const outer = hookScope;
  hookScope = scope;
  try {
    return action(outer);
  } finally {
    hookScope = outer;
  }
}

/** Gives `C:` payloads to their objects, and numbers the values in them as PHP does. */
export class Payloads {
  constructor(
    private readonly scanner: Scanner,
    private readonly builder: Builder,
    private readonly scope: Scope,
    private readonly read: Read,
  ) {}

  /** Returns the slot that follows the payload's values. */
  deliver(payload: Payload): number {
    const { object, text, first } = payload;
    this.scope.numbering.hasPayloads = true;
    if (!(object instanceof PhpObject)) return this.#countByClass(payload);

    object.payload = text;
    if (!this.#needsNumbers()) return first;
    const outline = outlineOf(text);
    return outline ? this.#countByOutline(payload, outline) : this.#doubtFrom(first, payload);
  }

  /** Only a reference needs them, but a class may find one that its payload hides. */
  #needsNumbers(): boolean {
    const { counting, numbering } = this.scope;
    if (counting === 'none') return false;
    return numbering.nesting > 0 || this.builder.hasClasses || this.scanner.mayHoldReference();
  }

  /** With a supplied class, the values that its method reads count. */
  #countByClass(payload: Payload): number {
    const { counting, numbering } = this.scope;
    const { object, text, first } = payload;
    const end = this.#callHook(payload);
    remember(object, { isCustom: true, isCounted: end > first });
    const outline = counting === 'none' ? undefined : outlineOf(text);
    if (!outline) return end;

    if (end > first && outline.values[0]?.kind !== 'object') numbering.nonTargets.push(first);
    if (end < first + outline.values.length) {
      if (counting === 'visible') return this.#countByOutline(payload, outline, end);
      numbering.hasUnreadValues = true;
      if (end === first && !fitsVisibleCounting(outline)) numbering.hasUnreadOuterReference = true;
    }
    return end;
  }

  /** Serialized values that no class reads count, but are built only if something refers to one. */
  #countByOutline(payload: Payload, outline: Outline, firstUnread = payload.first): number {
    const { values, nonTargets } = this.scope.numbering;
    const { object, first } = payload;
    const alreadyRead = values.slice(first, firstUnread);
    remember(object, { isCounted: true });
    if (outline.references.length) this.#noteReferences(payload, outline);

    const { isLossless } = this.scanner;
    const unread = new Unread(() => this.#readValues(payload, outline, this.builder, isLossless));
    outline.values.forEach(({ kind, isArgument }, index) => {
      values[first + index] = index < alreadyRead.length ? alreadyRead[index] : unread;
      if (isArgument && kind !== 'object') nonTargets.push(first + index);
    });
    const opaque = outline.values.findIndex((value) => value.isOpaque);
    if (opaque >= 0) this.#doubtFrom(first + opaque + 1, payload);
    return first + outline.values.length;
  }

  /** An opaque payload counts nothing, and leaves the numbers from its slot on in doubt. */
  #doubtFrom(slot: number, { object, className, text }: Payload): number {
    this.scope.numbering.addDoubt({ object, className, length: text.length, from: slot });
    return slot;
  }

  /**
   * As in PHP, it is called at once, and its calls of `unserialize()` continue the numbering.
   * Returns the slot that follows what they read.
   */
  #callHook({ object, text, start, first }: Payload): number {
    if (!hasMethod(object, 'unserialize'))
      throw this.scanner.fault(`${object.constructor.name} has no unserialize() method`, start);
    const hook = object as { unserialize(payload: string | Uint8Array): void };
    const { counting, numbering } = this.scope;
    const scope = {
      counting,
      numbering,
      next: first,
      onOuterReference: () => this.builder.finish(),
    };
    numbering.nesting++;
    try {
      this.builder.guard(start, () => withScope(scope, () => hook.unserialize(text)));
    } finally {
      numbering.nesting--;
    }
    return scope.next;
  }

  /** Finds what a payload's references mean, for writing back, and runs no class's code for it. */
  #noteReferences(payload: Payload, outline: Outline): void {
    try {
      this.#readValues(payload, outline, this.builder.inert(), true);
    } catch (error) {
      // Nothing that is being read depends on it. The payload stays as it is.
      if (!(error instanceof UnexpectedValueException)) throw error;
    }
  }

  #readValues(payload: Payload, outline: Outline, builder: Builder, isLossless: boolean): void {
    const { object, text, start, first } = payload;
    const { numbering } = this.scope;
    const { separators } = outline;
    const scanner = new Scanner(text, isLossless);
    // The values must fall into the slots that the outline gave them.
    const scope: Scope = { counting: 'visible', numbering, next: first };
    const values: unknown[] = [];
    function* grammar(): Generator<void, void, unknown> {
      for (const [index, separator] of separators.entries()) {
        scanner.raw(separator.length);
        if (index < separators.length - 1) values[index] = yield;
      }
    }

    numbering.nesting++;
    try {
      this.builder.guard(start, () => {
        if (numbering.nesting > MAX_NESTING) throw new RangeError('Its payloads nest too deep');
        this.builder.spend(text.length / 8);
        this.read(scanner, builder, scope, () => new GrammarFrame(grammar(), () => {}));
      });
    } finally {
      numbering.nesting--;
    }
    remember(object, { payload: { text, separators, values, isInert: builder.isInert } });
  }
}
