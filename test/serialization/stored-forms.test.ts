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

test("a storage's subclass comes back with what it held, hashed by its stored fields", () => {
  class Team extends spl.SplObjectStorage {
    constructor(members = [{ id: 0, name: 'admin' }], field = 'id') {
      super(members);
      this.field = field;
    }
    getHash(member) {
      return String(member[this.field]);
    }
  }
  const members = ['Ada', 'Bob'].map((name) => ({ id: 1, name }));
  const text = spl.serialize(new Team(members, 'name'));
  expect([...spl.unserialize(text, { classes: [Team] })]).toEqual(members);
});

test('a storage keeps its fields when its getHash refuses what unserialize() brings', () => {
  class Tagged extends spl.SplObjectStorage {
    tag = 'stored';
  }
  class Refusing extends spl.SplObjectStorage {
    tag = 'mine';
    getHash() {
      throw new Error('Refused');
    }
  }
  const storage = new Refusing();
  expect(() => storage.unserialize(new Tagged([{ id: 1 }]).serialize())).toThrow('Refused');
  expect([storage.size, storage.tag]).toEqual([0, 'mine']);
});
