import { below, right, wrong } from '../support/answers.js';

export default [
  right('reduce', [
    /loads.indexOf.*/,
    'loads.reduce((best, load, i) => (load < loads[best] ? i : best), 0);',
  ]),
  right(
    'remembers the last server',
    ['#turn = 0', '#turn = -1'],
    ['this.#turn++ % loads.length', '(this.#turn = (this.#turn + 1) % loads.length)'],
  ),
  wrong('sorts the loads', 'lowest load', ['Math.min(...loads)', 'loads.sort((a, b) => a - b)[0]']),
  wrong('no load is above 999', 'lowest load', ['...loads', '999, ...loads']),
  wrong('the last of a tie', 'tie', ['indexOf', 'lastIndexOf']),
  wrong('% 3', 'after the last server', ['% loads.length', '% 3']),
  wrong(
    'one count, which each new picker resets',
    'its own count',
    ['#turn = 0;', 'constructor() { turn = 0; }'],
    ['this.#turn++', 'turn++'],
    below('let turn;'),
  ),
  wrong('counts requests', 'adds the cost', ['+= cost', '+= 1']),
  wrong('picks twice', 'adds the cost', ['return server', 'return this.picker.pick(this.loads)']),
  wrong('keeps the first picker', 'current picker', [
    'this.picker.pick',
    '(this.first ??= this.picker).pick',
  ]),
];
