import { readFileSync } from 'node:fs';
import * as spl from 'spl-ts';
import 'spl-ts/serializable';
import { expect, test } from 'vitest';

// Users have these texts in their databases. Add to the fixture, but never change a line of it.
const stored = JSON.parse(readFileSync(new URL('fixtures/forms.json', import.meta.url), 'utf8'));

const settingsOf = (container) =>
  container.getIteratorMode?.() ?? container.getExtractFlags?.() ?? container.getFlags?.() ?? null;
const contentsOf = (container) => JSON.parse(JSON.stringify(container));

test.each(stored)('a stored $type opens whole', ({ type, text, payload, settings, contents }) => {
  const container = spl.unserialize(text);
  expect([container.constructor, settingsOf(container), contentsOf(container)]).toEqual([
    spl[type],
    settings,
    contents,
  ]);
  expect([spl.serialize(container), container.serialize?.()]).toEqual([text, payload]);
  if (!payload) return;

  const refilled = new spl[type]();
  refilled.unserialize(payload);
  expect(spl.serialize(refilled)).toBe(text);
});
