import { hasMethod } from '../../core/values/has-method.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { remember } from '../origin.js';
import { outlineOf, type Outline } from '../outline.js';
import { PhpObject } from '../php-object.js';
import type { Builder } from './builder.js';
import { GrammarFrame, type Frame } from './frames.js';
import { skipsPayloads } from './numbering.js';
import { Scanner } from './scanner.js';
import { Unread, type Slots } from './slots.js';

/** How many payloads of unknown classes may be looked into, one within another. */
const MAX_NESTING = 128;

/** Where a reading takes place: whose numbering it continues, and from which slot. */
export interface Scope {
  slots: Slots;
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
    private readonly slots: Slots,
    private readonly read: Read,
  ) {}

  /** Returns the slot that follows the payload's values. */
  deliver(payload: Payload): number {
    const { object, className, text, first } = payload;
    const { scanner, slots } = this;
    const isUnknown = object instanceof PhpObject;
    if (isUnknown) object.payload = text;
    // Without a reference or a method that may find one, numbers do not matter.
    if (isUnknown && !slots.nesting && !scanner.mayHoldReference()) return first;

    slots.settle(() => {
      const whole = scanner.mayHoldReference() && outlineOf(scanner.bytes);
      return !!whole && skipsPayloads(whole);
    });
    if (slots.uncounted === 'all') {
      if (!isUnknown) this.#callHook(payload, undefined);
      return first;
    }

    const outline = outlineOf(text);
    const opaque = outline?.slots.findIndex((slot) => slot.isOpaque) ?? -1;
    if (outline) this.#reserve(payload, outline);
    if (!isUnknown) {
      const scope = { slots, next: first, onOuterReference: () => this.builder.finish() };
      this.#callHook(payload, scope);
      if (scope.next > first && (!outline || opaque >= 0)) slots.hadHiddenValues = true;
      // The class shows how many values there are, where they are hidden from the outline.
      if (!outline) return scope.next;
      const end = first + outline.slots.length;
      if (scope.next >= end) return opaque < 0 ? end : scope.next;
    }
    const doubt = { object, className, length: text.length };
    if (!outline) {
      slots.addDoubt({ ...doubt, from: first });
      return first;
    }
    if (outline.references.length) this.#noteReferences(payload, outline);
    if (opaque >= 0) slots.addDoubt({ ...doubt, from: first + opaque + 1 });
    return first + outline.slots.length;
  }

  /** As in PHP, it is called at once, and its calls of `unserialize()` continue the numbering. */
  #callHook({ object, text, start }: Payload, scope: Scope | undefined): void {
    if (!hasMethod(object, 'unserialize'))
      throw this.scanner.fault(`${object.constructor.name} has no unserialize() method`, start);
    remember(object, { isCustom: true });
    const hook = object as { unserialize(payload: string | Uint8Array): void };
    this.slots.nesting++;
    try {
      this.builder.guard(start, () => withScope(scope, () => hook.unserialize(text)));
    } finally {
      this.slots.nesting--;
    }
  }

  #reserve(payload: Payload, outline: Outline): void {
    const { isLossless } = this.scanner;
    const unread = new Unread(() => this.#readValues(payload, outline, this.builder, isLossless));
    for (let i = 0; i < outline.slots.length; i++) this.slots.values[payload.first + i] = unread;
  }

  /** Finds what a payload's references mean, for writing back, and runs no class's code for it. */
  #noteReferences(payload: Payload, outline: Outline): void {
    try {
      this.#readValues(payload, outline, this.builder.inert(), true);
    } catch (error) {
      // Nothing that is being read depends on it. The payload stays as it is.
      if (!(error instanceof UnexpectedValueException)) throw error;
    }
    this.#reserve(payload, outline);
  }

  #readValues(payload: Payload, outline: Outline, builder: Builder, isLossless: boolean): void {
    const { object, text, start, first } = payload;
    const { slots } = this;
    const { separators } = outline;
    const scanner = new Scanner(text, isLossless);
    const values: unknown[] = [];
    function* grammar(): Generator<void, void, unknown> {
      for (const [index, separator] of separators.entries()) {
        scanner.raw(separator.length);
        if (index < separators.length - 1) values[index] = yield;
      }
    }

    slots.nesting++;
    try {
      this.builder.guard(start, () => {
        if (slots.nesting > MAX_NESTING) throw new RangeError('Its payloads nest too deep');
        this.builder.spend(text.length / 8);
        this.read(
          scanner,
          builder,
          { slots, next: first },
          () => new GrammarFrame(grammar(), () => {}),
        );
      });
    } finally {
      slots.nesting--;
    }
    remember(object, { payload: { text, separators, values, isInert: builder.isInert } });
  }
}
