import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';

const { serialize, unserialize, Subject, SplQueue } = spl;
const reopen = (object) => unserialize(serialize(object), { classes: [object.constructor] });

/** An object of a subclass, with a field that its constructor does not make. */
function withField(Base, name) {
  class Mine extends Base {}
  return Object.defineProperty(new Mine(), name, { value: ['kept'], enumerable: true });
}

describe('a stored field is restored', () => {
  test('from the text of 0.1.0', () => {
    class Log extends Subject {}
    const text = 'O:3:"Log":1:{s:6:"events";a:1:{i:0;s:4:"paid";}}';
    const log = unserialize(text, { classes: [Log] });
    expect([log.events, serialize(log)]).toEqual([['paid'], text]);
  });

  test.each([
    [Subject, 'events on waitFor @@observable'],
    [spl.SubjectTrait(class {}), 'events on waitFor'],
    [spl.SplDoublyLinkedList, 'at includes indexOf remove'],
    [SplQueue, 'peek at'],
    [spl.SplStack, 'peek remove'],
    [spl.SplMinHeap, 'peek'],
    [spl.SplPriorityQueue, 'peek has getPriority topPriority'],
  ])('over a method that came after 0.1.0 (%#)', (Base, names) => {
    for (const name of names.split(' '))
      expect(reopen(withField(Base, name))[name], name).toEqual(['kept']);
  });

  test.each(['size', 'top', 'valueOf', 'total'])('if a container declares it, as %s', (name) => {
    class Base extends SplQueue {
      total() {}
    }
    class Mine extends Base {
      [name] = 0;
    }
    const copy = reopen(Object.assign(new Mine([1]), { [name]: 7 }));
    expect([copy[name], copy.toArray()]).toEqual([7, [1]]);
  });

  test('over an accessor, whose setter does not run', () => {
    class Box {
      set width(value) {
        throw new Error(`Set to ${value}`);
      }
    }
    expect(unserialize('O:3:"Box":1:{s:5:"width";i:3;}', { classes: [Box] }).width).toBe(3);
  });
});

test('a field that cannot be set is an error that names it', () => {
  class Frozen extends SplQueue {
    top = 1;
    constructor() {
      super();
      Object.freeze(this);
    }
  }
  expect(() => reopen(new Frozen())).toThrow(spl.UnexpectedValueException);
  expect(() => reopen(new Frozen())).toThrow(/top/);
});

describe('stored text writes back, and cannot replace', () => {
  const member = (name) => `s:${name.length}:"${name}";i:1;`;
  const queueWith = (type, name) =>
    `O:${type.length}:"${type}":3:{i:0;i:4;i:1;a:0:{}i:2;a:1:{${member(name)}}}`;

  test.each(['peek', 'at', 'push', 'size', 'constructor', '__proto__'])(
    '%s of a container that was not asked for',
    (name) => {
      const text = queueWith('SplQueue', name);
      const queue = unserialize(text);
      expect(queue[name]).toBe(new SplQueue()[name]);
      expect(serialize(queue)).toBe(text);
    },
  );

  test.each(['count', 'peek', 'push'])("%s of a container's subclass", (name) => {
    class Jobs extends SplQueue {
      push = this.push.bind(this);
      peek() {}
    }
    const text = queueWith('Jobs', name);
    const jobs = unserialize(text, { classes: [Jobs] });
    expect(jobs[name]).toBeTypeOf('function');
    delete jobs.push;
    expect(serialize(jobs)).toBe(text);
  });

  test.each(['events', '__wakeup', 'notify', 'constructor'])('%s of a class', (name) => {
    class Log extends Subject {
      events() {}
      __wakeup() {}
    }
    const text = `O:3:"Log":1:{${member(name)}}`;
    const log = unserialize(text, { classes: [Log] });
    expect([log[name], serialize(log)]).toEqual([Log.prototype[name], text]);
  });

  test('the prototype of an instance', () => {
    class Log extends Subject {}
    const text = 'O:3:"Log":1:{s:9:"__proto__";O:8:"stdClass":0:{}}';
    const log = unserialize(text, { classes: [Log] });
    expect(Object.getPrototypeOf(log)).toBe(Log.prototype);
    expect(serialize(log)).toBe(text);
  });
});
