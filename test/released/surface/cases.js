// Runs the cases in `calls/`. Each is a function that takes the library's exports.
import { readdirSync } from 'node:fs';

const folder = new URL('../calls/', import.meta.url);

export const cases = [];
for (const file of readdirSync(folder).filter((name) => name !== 'support.js')) {
  const { default: named } = await import(new URL(file, folder));
  for (const [name, run] of Object.entries(named))
    cases.push({ name: `calls/${file} > ${name}`, run });
}

/** Gives the error that a case fails with. One that waits for nothing has failed too. */
export async function errorOf({ run }, spl) {
  let onIdle;
  const stuck = new Promise((_, reject) => {
    onIdle = () => setImmediate(reject, new Error('It never ended'));
    process.once('beforeExit', onIdle);
  });
  try {
    await Promise.race([run(spl), stuck]);
  } catch (error) {
    return error;
  } finally {
    process.off('beforeExit', onIdle);
  }
}

/** Runs every case, and describes each failure. */
export async function failuresOf(spl) {
  const failures = [];
  for (const one of cases) {
    const error = await errorOf(one, spl);
    if (!error) continue;
    const place = /calls\/(?!support)[\w-]+\.js:\d+/.exec(error.stack) ?? '';
    failures.push(`${one.name}\n${error}\n${place}`);
  }
  return failures;
}
