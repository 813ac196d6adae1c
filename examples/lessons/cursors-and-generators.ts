import { ArrayIterator } from 'spl-ts';

// A cursor keeps looking and moving apart, and can start again.
const cursor = new ArrayIterator(['a', 'b']);
console.log(`cursor, asked twice: ${cursor.current()} ${cursor.current()}`);
console.log(`cursor, looped twice: ${[...cursor, ...cursor].join(' ')}`);

// A generator moves on whenever you ask for an element, and runs only once.
function* letters() {
  yield 'a';
  yield 'b';
}
const generator = letters();
console.log(
  `generator, asked twice: ${generator.next().value} ${generator.next().value}`,
);
console.log(`generator, looped afterwards: ${[...generator].length} elements`);
