import fc from 'fast-check';
import { Query } from 'spl-ts';
import { expect, test } from 'vitest';

async function* slowly(values) {
  yield* values;
}

test('sources keep their turns, whichever of them end first', async () => {
  const sources = fc.array(fc.array(fc.integer(), { maxLength: 4 }), { minLength: 1 });
  const property = fc.asyncProperty(sources, async (all) => {
    const rounds = [0, 1, 2, 3].flatMap((i) => all.flatMap((values) => values.slice(i, i + 1)));
    const [first, ...others] = all;
    expect(
      Query.from(first)
        .interleave(...others)
        .toArray(),
    ).toEqual(rounds);
    const waiting = Query.fromAsync(first).interleave(...others.map(slowly));
    expect(await waiting.toArray()).toEqual(rounds);
  });
  await fc.assert(property, { seed: 1 });
});
