function* numbers() {
  for (let number = 1; ; number++) {
    console.log(`    read ${number}`);
    yield number;
  }
}

function* filter<T>(inner: Iterable<T>, accept: (element: T) => boolean) {
  for (const element of inner) {
    if (accept(element)) yield element;
  }
}

function* limit<T>(inner: Iterable<T>, count: number) {
  if (count === 0) return;
  let given = 0;
  for (const element of inner) {
    yield element;
    if (++given === count) return;
  }
}

function isEven(number: number) {
  console.log(`  test ${number}`);
  return number % 2 === 0;
}

const firstTwo = limit(filter(numbers(), isEven), 2);
console.log('the stack is built');
for (const number of firstTwo) console.log(`the loop gets ${number}`);

export {};
