import { rewrite, right, wrong } from '../support/answers.js';

export default [
  right(
    'counts with an index',
    rewrite(`class Batch {
      constructor(private all) {}
      execute() {
        this.all.forEach((command, i) => {
          try { command.execute(); } catch (error) { this.undo(i); throw error; }
        });
      }
      undo(i = this.all.length) { while (i > 0) this.all[--i].undo(); }
    }`),
  ),
  right('another error', ['Error(`Too few of ${this.item}`)', "RangeError('Sold out')"]),
  wrong('never takes the last', 'lowers the stock', ['left < this', 'left <= this']),
  wrong('an unlisted item', 'too few', [' ?? 0', '']),
  wrong(
    'undoes with a snapshot',
    'puts the items back',
    ['const left =', 'const left = this.before ='],
    ['+= this.count', '= this.before'],
  ),
  wrong('reverses in place', 'executes in order', [
    /while \(this.#done.*/,
    'for (const command of this.commands.reverse()) command.undo();',
  ]),
  wrong('undoes the one that threw', 'had succeeded', [
    /command.execute\(\);\n.*/,
    'this.#done.push(command); command.execute();',
  ]),
  wrong('undoes an earlier run too', 'had succeeded', ['this.#done = [];', '']),
  wrong('a new error', 'same error', ['throw error', 'throw new RangeError(error.message)']),
];
