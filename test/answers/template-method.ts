import { below, right, wrong } from '../support/answers.js';

export default [
  right(
    'arrow fields',
    ['run(): boolean', 'run = () =>'],
    ['protected recover(): void {}', 'protected recover = () => {};'],
    ['protected override recover(): void', 'protected override recover = () =>'],
  ),
  right('two try blocks', [
    /try {[^]*?finally/,
    'try { try { this.work(); } catch { this.recover(); return false; } return true; } finally',
  ]),
  wrong('always recovers', 'returns true', ['return true', 'this.recover(); return true']),
  wrong(
    'one log for all',
    'returns true',
    ['log: string[] = []', 'log = shared'],
    below('const shared = [];'),
  ),
  wrong('true after a recovery', 'returns false', ['return false', 'return true']),
  wrong('Task rolls back', 'By default', [
    'protected recover(): void {}',
    "protected recover() { this.log.push('roll back'); }",
  ]),
  wrong(
    'a return in finally',
    'lets that error',
    ["push('unlock');", "push('unlock'); if (!this.ok) return false;"],
    ['return true', 'return (this.ok = true)'],
  ),
  wrong(
    'work() rolls back',
    'An Upgrade',
    ["this.log.push('roll back');", ''],
    ['if (this.diskIsFull)', "if (this.diskIsFull && this.log.push('roll back'))"],
  ),
  wrong('overrides run with a field', 'overrides run', [
    'class Backup extends Task {',
    'class Backup extends Task { run = () => super.run();',
  ]),
];
