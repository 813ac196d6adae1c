import { right, wrong } from '../support/answers.js';

export default [
  right('counts first, in an object', [
    /const used = [^]*used \+ 1\);/,
    "this.counts ??= {}; this.counts[student] = (this.counts[student] ?? 0) + 1; if (this.counts[student] > this.limit) throw new Error('No attempts left');",
  ]),
  right('a class of error', ['new Error', 'new RangeError']),
  wrong('starts at once', 'starts one', [
    '() => Grader) {}',
    '() => Grader) { this.#real = create(); }',
  ]),
  wrong('one grader for all', 'starts one', [
    '??= this.create()',
    '= LazyGrader.real ??= this.create()',
  ]),
  wrong('remembers marks', 'every answer', [
    'this.#real.grade(student, answer)',
    '((this.marks ??= {})[answer] ??= this.#real.grade(student, answer))',
  ]),
  wrong(
    'one count for all',
    'of each student',
    ['get(student)', "get('all')"],
    ['set(student', "set('all'"],
  ),
  wrong('one attempt too many', 'No attempts left', ['>= this.limit', '> this.limit']),
  wrong('refuses only once', 'No attempts left', [
    /if \(used.*\n.*/,
    "this.#attempts.set(student, used + 1); if (used === this.limit) throw new Error('No attempts left');",
  ]),
  wrong(
    'grades, then refuses',
    'does not ask',
    ['const used', 'const mark = this.real.grade(student, answer); const used'],
    ['return this.real.grade(student, answer)', 'return mark'],
  ),
];
