import { below, right, wrong } from '../support/answers.js';

export default [
  right(
    'notes the player in wrong()',
    ['this.#answered.add(buzzer);', ''],
    [
      'wrong(): void {',
      "wrong() { this.#answered.add(this.buzzers.find((one) => one.light === 'answering'));",
    ],
  ),
  right('a trial line', below('new Quiz().buzzers[0].press();')),
  wrong(
    'the rule is in the buzzer',
    'only reports',
    ["if (buzzer.light !== 'ready') return;", ''],
    ['this.mediator.pressed', "if (this.light === 'ready') this.mediator.pressed"],
  ),
  wrong('locks itself too', 'is pressed answers', ["buzzer.light = 'answering';", '']),
  wrong('a locked player may press', 'any other press', [
    "buzzer.light !== 'ready'",
    "this.buzzers.some((one) => one.light === 'answering')",
  ]),
  wrong('an ignored press is a turn', 'any other press', [
    'if (buzzer.light',
    'this.#answered.add(buzzer); if (buzzer.light',
  ]),
  wrong('remembers the last player', 'wrong() locks', [
    'this.#answered.add(buzzer)',
    'this.#answered = new Set([buzzer])',
  ]),
  wrong('never forgets', 'nextQuestion()', ['this.#answered.clear();', '']),
  wrong(
    'one memory for all',
    'Each Quiz',
    ['= new Set<Buzzer>()', '= shared'],
    below('const shared = new Set();'),
  ),
];
