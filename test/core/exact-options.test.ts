import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, ROOT, spawn } from '../support/run.js';

const PROGRAM = `
import * as spl from 'spl-ts';
import 'spl-ts/serializable';

declare const signal: AbortSignal | undefined;
const none = undefined;
const subject = new spl.Subject<number>();
for (const method of ['attach', 'subscribe', 'on'] as const) {
  subject[method](() => {}, { signal, once: none, priority: none });
}
subject.waitFor({ signal, filter: none });
subject.waitFor({ signal, filter: (n): n is 1 => n === 1 }).then((one: 1) => one);
subject.events({ signal, until: signal, limit: none });
spl.Query.fromAsync([1])
  .mapAsync(String, { signal, concurrency: none, backpressure: none, ordered: none })
  .sortBy(String, { descending: none });
spl.walkAsync([1], () => [], { signal, order: none });
new spl.SplPriorityQueue({ stable: none, lowestFirst: none, compare: none });
new spl.SplPriorityQueue([['a', 1]], { stable: none, compare: (a, b) => a - b });
spl.serialize(1, { classes: none, objects: none });
spl.serializeToBytes(1, { sharedArrays: none });
spl.unserialize('', { lossless: none, arrays: none });
new spl.SplQueue().serialize({ classes: none });
new spl.SplQueue().unserialize('', { heapOrder: none });
new spl.RuntimeException('', { code: none });
new spl.ValueError('', { code: none });

// The exported types are as they were, and a subclass may still name them.
declare const attach: spl.AttachOptions;
export const copy: { priority?: number; once?: boolean } = attach;
export const events: Required<spl.EventsOptions> = { limit: 1, signal: signal! };
export class Logged extends spl.Subject<number> {
  override attach(observer: spl.Observer<this, number>, options?: spl.AttachOptions) {
    return super.attach(observer, options);
  }
  override events(options?: spl.EventsOptions) {
    return super.events(options);
  }
}
const query = spl.Query.from(['a']);
export const sorted: spl.Query<string, number>[] = [String].map(query.sortBy, query);

// @ts-expect-error A bare signal works at run time only.
subject.on(() => {}, signal!);
// @ts-expect-error The same.
subject.waitFor(signal!);
// @ts-expect-error The same.
subject.events(signal!);
// @ts-expect-error The same.
spl.walkAsync([1], () => [], signal!);
`;

test('every option accepts undefined under exactOptionalPropertyTypes', () => {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'ES2022',
    module: 'Preserve',
    types: [],
    paths: {
      'spl-ts': [join(ROOT, 'dist/esm/index.d.ts')],
      'spl-ts/*': [join(ROOT, 'dist/esm/*/index.d.ts')],
    },
  };
  const files = { 'main.ts': PROGRAM, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  const { stdout, status } = spawn('tsc', ['-p', folder(files)]);
  expect([stdout, status]).toEqual(['', 0]);
});
