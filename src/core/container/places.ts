import type { Cursor } from '../loop/cursor.js';

/**
 * The cursors in one container.
 *
 * PHP's containers have one position, which nested loops fight over. Here each loop has a place of
 * its own, and puts it *in focus* as it moves. So `current()` in a loop's body answers for that loop.
 */
export class Places<C extends Cursor> {
  /** Makes a place: one for a loop, or the one that is moved by hand. */
  declare readonly open: (forLoop: boolean) => C;
  /** The *hand*: the place that `rewind()` and `next()` move when they are called outside a loop. */
  hand: C | undefined;
  /** How many loops have begun, and not ended. */
  loops = 0;
  /** The place that moved last. */
  focus: C | undefined;
  /** The place of the loop that is calling an override right now. */
  caller: C | undefined;

  constructor(open: (forLoop: boolean) => C) {
    this.open = open;
  }

  /** The place to move, which comes into focus. */
  moving(): C {
    return (this.focus = this.caller ?? (this.hand ??= this.open(false)));
  }

  /** The place to ask. */
  focused(): C {
    return this.focus ?? this.moving();
  }
}
