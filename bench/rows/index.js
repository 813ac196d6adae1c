import { loadRow, rowNames } from './catalog.js';

/**
 * A row has a `title`, `prepare(size)` to make its input, and the contestants:
 * `ours` and the `peers`. A contestant is a function from the input to a checksum, or else
 * `{ setUp, work }`, where `setUp` turns the input into what `work` takes and is not timed.
 *
 * A row may also have a `size`, to be measured at that one alone; `checksum(result)`, which is not
 * timed, if its contestants return a collection; and `isInPhp: false`, if `native.php` lacks it.
 */
export const rows = Object.fromEntries(
  await Promise.all(rowNames.map(async (name) => [name, await loadRow(name)])),
);
