import { LimitIterator, RegexIterator } from 'spl-ts';

const log = ['info: up', 'error: disk', 'error: network', 'error: power'];

function show(title: string, lines: Iterable<string>) {
  console.log(title);
  for (const line of lines) console.log(`  ${line}`);
}

const errors = new RegexIterator(log, /error/);
show('The first two errors', new LimitIterator(errors, 0, 2));

const firstTwo = new LimitIterator(log, 0, 2);
show('Errors in the first two', new RegexIterator(firstTwo, /error/));
