import { rewrite, right, wrong } from '../support/answers.js';

export default [
  right(
    'a new state for each mistake',
    rewrite(`class Locked {
      name = 'locked';
      constructor(private secret, private left = 3) {}
      enter(safe, code) {
        if (code === this.secret) safe.state = new Open();
        else safe.state = this.left > 1 ? new Locked(this.secret, this.left - 1) : new Blocked();
      }
      reset() {}
    }`),
  ),
  right(
    'the count on the safe',
    ['new Locked(code);', 'new Locked(code); safe.tries = 0;'],
    ['++this.#mistakes', '++safe.tries'],
  ),
  wrong('the safe ignores codes itself', 'current state', [
    'this.state.enter',
    "if (this.state.name !== 'blocked') this.state.enter",
  ]),
  wrong('compares numbers', 'for no other', ['code === this.code', '+code === +this.code']),
  wrong('blocks at the fourth', 'third wrong code', ['++this.#mistakes', 'this.#mistakes++']),
  wrong('the count outlives the lock', 'third wrong code', [
    '++this.#mistakes === 3',
    '(safe.tries = (safe.tries ?? 0) + 1) % 3 === 0',
  ]),
  wrong('a reset clears the count', 'nothing to a locked', [
    /new Blocked\(\);\s*}\s*reset\(\): void {}/,
    'new Blocked(); } reset() { this.#mistakes = 0; }',
  ]),
  wrong('a code unblocks', 'ignores every code', [
    'enter(): void {}',
    'enter(safe, code) { safe.state = new Locked(code); }',
  ]),
  wrong(
    'the safe counts the mistakes',
    'third wrong code',
    [/else if \(\+\+.*/, ''],
    [
      'this.state.enter(this, code);',
      'const before = this.state; before.enter(this, code); if (this.state !== before) this.tries = 0; else if (before instanceof Locked && ++this.tries === 3) this.state = new Blocked();',
    ],
  ),
];
