import { execFileSync } from 'node:child_process';

/** Starts Node with these arguments, and gives the JSON that it prints. */
export function resultOfNode(args) {
  const options = { encoding: 'utf8', stdio: 'pipe', timeout: 300_000, maxBuffer: 2 ** 26 };
  return JSON.parse(execFileSync(process.execPath, args, options));
}
