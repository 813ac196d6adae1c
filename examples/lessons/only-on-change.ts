import { Subject } from 'spl-ts';

class Volume extends Subject<{ from: number; to: number }> {
  #level = 5;

  set(to: number) {
    const from = this.#level;
    if (to === from) return;
    // Change first, so that an observer who looks sees the new state.
    this.#level = to;
    this.notify({ from, to });
  }
}

const volume = new Volume().attach((_, { from, to }) =>
  console.log(`${from} to ${to}`),
);
for (const level of [5, 7, 7, 3]) volume.set(level);
