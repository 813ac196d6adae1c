// Runs an exercise's checks. The playground, the tests and
// `npm run exercise` all use it, so it needs nothing from Node.

/** Holds what `attempt` gives, or resolves to, against `expected`. */
export type Check = (
  name: string,
  attempt: () => unknown,
  expected: unknown,
) => void;

/** What an exercise's `checks.ts` exports as its default. */
export type Checks<Answer> = (answer: Answer, check: Check) => void;

export interface Result {
  name: string;
  passed: boolean;
  expected: string;
  got: string;
}

/** Runs the checks in turn on what a student's file exports. */
export async function runChecks<Answer>(
  checks: Checks<Answer>,
  answer: Answer,
): Promise<Result[]> {
  const listed: Parameters<Check>[] = [];
  checks(answer, (...check) => listed.push(check));

  const results: Result[] = [];
  for (const [name, attempt, value] of listed) {
    const expected = show(value);
    let got: string;
    try {
      got = show(await attempt());
    } catch (error) {
      got = `an error: ${String(error)}`;
    }
    results.push({ name, passed: got === expected, expected, got });
  }
  return results;
}

/** The results as text, with what each check expected and got. */
export function report(results: Result[]): string {
  const lines = results.flatMap(({ name, passed, expected, got }) => [
    `${passed ? '✓' : '✗'} ${name}`,
    `    expected: ${expected}`,
    `    got:      ${got}`,
  ]);
  const count = results.filter(({ passed }) => passed).length;
  const summary = `${count} of ${results.length} checks pass.`;
  return [...lines, summary].join('\n');
}

/** Values count as equal if they read the same, so a report hides nothing. */
function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (Symbol.iterator in value) {
    const items = [...(value as Iterable<unknown>)];
    return `${value.constructor.name} ${show(items)}`;
  }
  const fields = Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, field]) => `${name}: ${show(field)}`);
  return `{ ${fields.join(', ')} }`;
}
