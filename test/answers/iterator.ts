import { rewrite, right, wrong } from '../support/answers.js';

export default [
  right(
    'a flat copy',
    rewrite(`class SeatCursor {
      private i = 0;
      constructor(rows) { this.seats = rows.flat(); }
      rewind = () => { this.i = 0; };
      valid = () => this.i < this.seats.length;
      current = () => this.seats[this.i];
      next = () => { this.i++; };
    }`),
  ),
  right('no step after the last', ['cursor.next();', 'if (taken.length < count) cursor.next();']),
  wrong('passes one empty row', 'goes through all', ['while (this.valid()', 'if (this.valid()']),
  wrong('needs a rewind', 'A new cursor', ['this.rewind();', '']),
  wrong('rewinds only the row', 'rewind() takes', [
    'this.#row = 0;\n    this.#seat = 0;',
    'this.#row = 0;',
  ]),
  wrong('removes the empty rows', 'not change', [
    'this.rewind();',
    'rows.splice(0, rows.length, ...rows.filter((row) => row.length));',
  ]),
  wrong('take() does not rewind', 'rewinds any', ['cursor.rewind();', '']),
  wrong('takes one for 0', 'rewinds any', ['taken.length < count', 'taken.length < (count || 1)']),
  wrong(
    'reads all and slices',
    'reads no element',
    ['taken.length < count && ', ''],
    ['return taken', 'return taken.slice(0, count)'],
  ),
];
