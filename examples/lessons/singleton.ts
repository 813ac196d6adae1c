import { SplQueue } from 'spl-ts';

class Outbox extends SplQueue<string> {
  static #instance: Outbox | undefined;

  private constructor() {
    super();
  }

  static instance() {
    return (this.#instance ??= new Outbox());
  }
}

// Nothing in this signature says that the function touches the outbox.
function welcome(address: string) {
  Outbox.instance().enqueue(address);
}
for (const test of [1, 2]) {
  welcome('new@example.com');
  console.log(`singleton, test ${test}: ${Outbox.instance().size} queued`);
}

// Injected, the dependency is in plain sight, and each test can have its own.
function welcomeVia(outbox: SplQueue<string>, address: string) {
  outbox.enqueue(address);
}
for (const test of [1, 2]) {
  const outbox = new SplQueue<string>();
  welcomeVia(outbox, 'new@example.com');
  console.log(`injected, test ${test}: ${outbox.size} queued`);
}
