import {
  CachingIterator,
  LimitIterator,
  MapIterator,
  RegexIterator,
} from 'spl-ts';

const log = [
  'info: up',
  'error: disk',
  'info: busy',
  'error: network',
  'error: power',
];

const errors = new RegexIterator(log, /^error/);
const causes = new MapIterator(errors, (line) => line.slice('error: '.length));
const firstTwo = new LimitIterator(causes, 0, 2);
const listed = new CachingIterator(firstTwo);

for (const [line, cause] of listed.entries()) {
  console.log(`line ${line}: ${cause}${listed.hasNext() ? ',' : '.'}`);
}
