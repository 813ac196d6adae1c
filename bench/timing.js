/** Repeats the work for at least this long. The mean includes collecting its garbage. */
export function meanTime(work, milliseconds) {
  const start = performance.now();
  let runs = 0;
  do {
    work();
    runs++;
  } while (performance.now() - start < milliseconds);
  return (performance.now() - start) / runs;
}
