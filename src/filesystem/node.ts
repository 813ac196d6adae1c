import type * as Fs from 'node:fs';
import { RuntimeException } from '../exceptions/runtime-exception.js';

// The way to Node. Nothing is imported, so a bundle for a browser needs no shim.

interface Builtins {
  buffer: typeof import('node:buffer');
  fs: typeof Fs;
  os: typeof import('node:os');
  path: typeof import('node:path');
  crypto: typeof import('node:crypto');
  process: NodeJS.Process;
}

const loaded: Partial<Builtins> = {};

/** One of Node's modules. @throws RuntimeException anywhere else. */
export function node<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const module = (loaded[name] ??= globalThis.process?.getBuiltinModule?.(name) as Builtins[Name]);
  if (module) return module;
  throw new RuntimeException(
    'The file system needs Node 20.16 or later. In a browser, use CsvFileObject.from(), or an ' +
      'SplTempFileObject that stays within its memory limit',
  );
}

/** Whether paths follow the rules of Windows. */
export function isWindows(): boolean {
  return globalThis.process?.platform === 'win32';
}

/** Runs a system call. Its error becomes the `cause` of a `Failure` that begins with `what`. */
export function attempt<T>(
  what: string,
  call: (fs: typeof Fs) => T,
  Failure: typeof RuntimeException = RuntimeException,
): T {
  const fs = node('fs');
  try {
    return call(fs);
  } catch (cause) {
    // Node's message goes on to repeat the call and the path.
    throw new Failure(`${what}: ${(cause as Error).message.split(',')[0]}`, { cause });
  }
}

/** Runs a system call whose failure is an answer. */
export function probe<T>(call: (fs: typeof Fs) => T): T | undefined {
  const fs = node('fs');
  try {
    return call(fs);
  } catch {
    return undefined;
  }
}
