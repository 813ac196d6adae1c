// Runs an exercise's checks. The playground, the tests and
// `npm run exercise` all use it, so it needs nothing from Node.

export interface Expect {
  /**
   * Ends the check as failed unless `got` reads the same as `expected`.
   * `given` tells the student what was tried.
   */
  (given: string, got: unknown, expected: unknown): void;
  /** The same for what `action` returns. An error is shown with `given` too. */
  of(given: string, action: () => unknown, expected: unknown): void;
}

/**
 * Lists a check of one `rule` of the task. If it fails, the student sees the
 * `hint`, which says where to look and not what to write.
 */
export type Check = (
  rule: string,
  hint: string,
  attempt: (expect: Expect) => void | Promise<void>,
) => void;

/** What an exercise's `checks.ts` exports as its default. */
export type Checks<Answer> = (answer: Answer, check: Check) => void;

/** Why a check failed: a wrong value, an error, or a missing export. */
export interface Failure {
  given?: string;
  expected?: string;
  got: string;
  /** What the answer threw, whose stack has the line. */
  error?: unknown;
  /** The name that the answer should have exported. */
  missing?: string;
}

export interface Result extends Partial<Failure> {
  rule: string;
  hint: string;
  passed: boolean;
}

/** Is told of each check, so that a caller can say which one never ended. */
export interface Progress {
  onList?(checks: { rule: string; hint: string }[]): void;
  onStart?(rule: string, index: number): void;
  onEnd?(result: Result, index: number): void;
}

/** Runs the checks in turn on what a student's file exports. */
export async function runChecks<Answer extends object>(
  checks: Checks<Answer>,
  answer: Answer,
  progress: Progress = {},
): Promise<Result[]> {
  // It is kept here as well as thrown, since the answer may catch the error.
  let failure: Failure | undefined;
  function fail(reason: Failure): never {
    failure ??= reason;
    throw new Error(reason.got);
  }

  const listed: Parameters<Check>[] = [];
  checks(withStandIns(answer, fail), (...check) => listed.push(check));
  progress.onList?.(listed.map(([rule, hint]) => ({ rule, hint })));

  async function failureOf(attempt: Parameters<Check>[2]) {
    let hasCompared = false;
    function expect(given: string, actual: unknown, wanted: unknown) {
      hasCompared = true;
      const [got, expected] = [show(actual), show(wanted)];
      if (got !== expected) fail({ given, expected, got });
    }
    expect.of = (given: string, action: () => unknown, wanted: unknown) => {
      try {
        expect(given, action(), wanted);
      } catch (error) {
        fail({ given, ...failureFrom(error) });
      }
    };

    failure = undefined;
    try {
      await attempt(expect);
      if (!hasCompared) fail({ got: 'nothing that could be checked' });
    } catch (error) {
      failure ??= failureFrom(error);
    }
    return failure;
  }

  const results: Result[] = [];
  for (const [index, [rule, hint, attempt]] of listed.entries()) {
    progress.onStart?.(rule, index);
    const reason = await failureOf(attempt);
    results.push({ rule, hint, passed: !reason, ...reason });
    progress.onEnd?.(results[index], index);
  }
  return results;
}

function failureFrom(error: unknown): Failure {
  return { got: `an error: ${describeError(error)}`, error };
}

/** The answer, in which an export that is missing fails each check of it. */
function withStandIns<Answer extends object>(
  answer: Answer,
  fail: (reason: Failure) => never,
): Answer {
  return new Proxy({} as Answer, {
    get(_, name: string) {
      const value: unknown = Reflect.get(answer, name);
      if (value !== undefined) return value;
      const use = () => fail({ got: `no export named ${name}`, missing: name });
      // A proxy of a class can stand for a function, a class or an object.
      // It fails when it is used, so other checks can still pass.
      return new Proxy(class {}, { apply: use, construct: use, get: use });
    },
  });
}

/** What `action` throws, or `undefined` if it returns. */
export function thrownBy(action: () => unknown): unknown {
  try {
    action();
    return undefined;
  } catch (error) {
    return error;
  }
}

/** Whether `action` throws. */
export function throws(action: () => unknown): boolean {
  return thrownBy(action) !== undefined;
}

/** The lines that explain a failed check, below its rule. */
export function explain(result: Result): string[] {
  if (result.passed) return [];
  const hint = result.missing
    ? "Keep the starter's names, and its export keywords."
    : result.hint;
  return Object.entries({
    'given:': result.given,
    'expected:': result.expected,
    'got:': result.got,
    'hint:': hint,
  })
    .filter(([, text]) => text !== undefined)
    .map(([label, text]) => `${label.padEnd(9)} ${text}`);
}

/** Anything that was thrown, as text. */
export function describeError(error: unknown): string {
  return error instanceof Error ? String(error) : show(error);
}

/** Values count as equal if they read the same, so a report hides nothing. */
export function show(value: unknown, within: unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error) return String(value);
  if (value instanceof Promise) return 'a promise';
  if (within.includes(value)) return 'itself';

  const showPart = (part: unknown) => show(part, [...within, value]);
  if (Symbol.iterator in value) {
    const items = Array.from(value as Iterable<unknown>, showPart).join(', ');
    if (Array.isArray(value)) return `[${items}]`;
    return `${value.constructor?.name || 'Iterable'} [${items}]`;
  }
  const fields = Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, field]) => `${name}: ${showPart(field)}`);
  return `{ ${fields.join(', ')} }`;
}
