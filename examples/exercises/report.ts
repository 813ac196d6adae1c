// The two forms in which the command prints an answer's marks.

import { explain } from './check.js';
import { hasPassed, type Marks } from './mark.js';

const WIDTH_LIMIT = 500;

const shorten = (text: string) =>
  text.length > WIDTH_LIMIT ? `${text.slice(0, WIDTH_LIMIT)}…` : text;

function score({ rules, results }: Marks): string {
  if (rules.length === 0) return 'No check ran.';
  const count = results.filter(({ passed }) => passed).length;
  return `${count} of ${rules.length} checks pass.`;
}

/** What ended the run early, and where. */
function interruption({ rules, results, problem }: Marks): string[] {
  if (!problem) return [];
  const rule = rules[results.length];
  const where = rule
    ? `Stopped in the check "${rule}"`
    : 'The file did not load';
  return [`${where}: ${shorten(problem)}`];
}

/** Every check with its result, for the student. */
export function fullReport(marks: Marks, typeErrors: string[]): string {
  const checks = marks.rules.flatMap((rule, index) => {
    const result = marks.results.at(index);
    if (result) {
      const details = explain(result).map((line) => `    ${shorten(line)}`);
      return [`${result.passed ? '✓' : '✗'} ${rule}`, ...details];
    }
    return index === marks.results.length ? `✗ ${rule}` : `- ${rule} (not run)`;
  });
  return [
    ...(marks.output ? [marks.output.trimEnd(), ''] : []),
    ...checks,
    ...typeErrors.map((error) => `Warning, a type error: ${error}`),
    ...interruption(marks),
    score(marks),
  ].join('\n');
}

/** The score and the first fault, for someone who marks many answers. */
export function oneLine(
  file: string,
  marks: Marks,
  typeErrors: string[],
): string {
  const missing = new Set(
    marks.results.flatMap(({ missing }) => missing ?? []),
  );
  const failure = marks.results.find(
    ({ passed, missing }) => !passed && !missing,
  );

  const notes = interruption(marks);
  if (missing.size > 0)
    notes.push(`No export named ${[...missing].join(', ')}`);
  if (failure) {
    const error = failure.expected
      ? ''
      : `, with ${shorten(failure.got ?? '')}`;
    notes.push(`First fails "${failure.rule}"${error}`);
  }
  if (typeErrors.length > 0) {
    const plural = typeErrors.length > 1 ? 's' : '';
    notes.push(`Warning: ${typeErrors.length} type error${plural}`);
  }
  const text = [score(marks), ...notes.map((note) => `${note}.`)].join(' ');
  const sign = hasPassed(marks) ? '✓' : '✗';
  return `${sign} ${file}: ${text.replaceAll(/\s+/g, ' ')}`;
}
