// Runs one answer's checks, in a process that mark.ts starts and can end.

import { writeSync } from 'node:fs';
import { describeError, runChecks, type Checks, type Result } from './check.js';

/** What the process tells its parent, as a line of JSON each. */
export interface Message {
  rules?: string[];
  result?: Result;
  /** Why the answer cannot be checked any further. */
  problem?: string;
}

// A synchronous write arrives even if an endless loop comes next.
function send(message: Message): void {
  writeSync(3, `${JSON.stringify(message)}\n`);
}

export async function checkAnswer(
  checks: Checks<object>,
  load: () => Promise<object>,
  path: string,
): Promise<void> {
  /** The text, with the answer's line that is innermost in the stack. */
  function withLine(text: string, error: unknown): string {
    const stack = error instanceof Error ? (error.stack ?? '') : '';
    const line = stack.split(`${path}:`)[1]?.match(/^\d+/);
    return line ? `${text} (line ${line[0]})` : text;
  }

  function onExit() {
    send({ problem: withLine('it called process.exit()', new Error()) });
  }
  function end(problem?: string) {
    if (problem) send({ problem });
    // The answer may have left a timer running.
    process.off('exit', onExit).exit();
  }
  function onError(error: unknown) {
    end(withLine(describeError(error), error));
  }

  Error.stackTraceLimit = 100;
  process.on('exit', onExit);
  process.on('uncaughtException', onError);
  process.on('beforeExit', () => end('it awaits a promise that never settles'));

  send({}); // The time limit starts here, after Node's own start.
  try {
    await runChecks(checks, await load(), {
      onList: (listed) => send({ rules: listed.map(({ rule }) => rule) }),
      onEnd({ error, ...result }) {
        if (result.got) result.got = withLine(result.got, error);
        send({ result });
      },
    });
    end();
  } catch (error) {
    onError(error);
  }
}
