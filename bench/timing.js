/** Repeats the work for at least this long and this often. The mean includes collecting its garbage. */
export function meanTime(work, input, milliseconds, least) {
  const start = performance.now();
  let runs = 0;
  for (; runs < least || performance.now() - start < milliseconds; runs++) work(input);
  return (performance.now() - start) / runs;
}
