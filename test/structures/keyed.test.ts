import fc from 'fast-check';
import * as spl from 'spl-ts';
import { describe, expect, test } from 'vitest';

describe('SplFixedArray', () => {
  test.each([2 ** 25 + 1, 2 ** 53, -1])('refuses a size of %d at once', (size) => {
    const array = new spl.SplFixedArray(1);
    expect(() => new spl.SplFixedArray(size)).toThrow(spl.ValueError);
    expect(() => array.setSize(size)).toThrow(`from 0 to 33554432, got ${size}`);
    expect(array.size).toBe(1);
  });

  test('is built from keyed data', () => {
    const data = new Map([
      [2, 'c'],
      [0, 'a'],
    ]);
    expect(spl.SplFixedArray.fromArray(data).toArray()).toEqual(['a', undefined, 'c']);
    expect(spl.SplFixedArray.fromArray(data, false).toArray()).toEqual(['c', 'a']);
    expect(() => spl.SplFixedArray.fromArray({ x: 1 })).toThrow(spl.InvalidArgumentException);
    expect(() => spl.SplFixedArray.fromArray({ 1e12: 1 })).toThrow(spl.ValueError);
  });

  test('has the five cursor methods, apart from its iterators', () => {
    const array = spl.SplFixedArray.fromArray(['a', 'b']);
    array.rewind();
    array.next();
    expect([[...array.getIterator()], array.valid(), array.key(), array.current()]).toEqual([
      ['a', 'b'],
      true,
      1,
      'b',
    ]);
    array.next();
    expect([array.valid(), array.current(), array.get(2)]).toEqual([false, undefined, undefined]);
  });
});

describe('SplObjectStorage', () => {
  test.each([[1], ['a'], [null], [undefined]])('refuses %s as a key', (key) => {
    for (const method of ['attach', 'detach', 'contains', 'offsetGet', 'getHash']) {
      expect(() => new spl.SplObjectStorage()[method](key)).toThrow(/Key must be an object, got/);
    }
  });

  test('adds nothing if a hash fails midway', () => {
    const storage = new (class extends spl.SplObjectStorage {
      getHash(object) {
        return object.id;
      }
    })();
    const others = new spl.SplObjectStorage().set({ id: 'a' }, 1).set({ id: 2 }, 2);
    expect(() => storage.addAll(others)).toThrow('A hash must be a string, got 2');
    expect(storage.size).toBe(0);
  });

  const lettered = () => new spl.SplObjectStorage().set({}, 'a').set({}, 'b').set({}, 'c');

  test('getInfo() follows a loop whose body runs wrappers that were built before it', () => {
    const storage = lettered();
    const appended = new spl.AppendIterator();
    const pairs = new spl.MultipleIterator().attachIterator(storage).attachIterator(storage);
    const wrappers = [new spl.CallbackFilterIterator(storage, Boolean), pairs];
    const infos = Array.from(storage, () => {
      appended.append(storage);
      for (const wrapper of [appended, ...wrappers]) spl.iteratorCount(wrapper);
      return storage.getInfo();
    });
    expect(infos).toEqual(['a', 'b', 'c']);
  });

  test('getInfo() after a break is that of the object found, unless the cursor is in use', () => {
    const storage = lettered();
    const find = (info) => {
      for (const object of storage) if (storage.get(object) === info) break;
      return storage.getInfo();
    };
    expect([find('c'), find('b')]).toEqual(['c', 'b']);
    storage.rewind();
    storage.valid();
    expect(find('c')).toBe('a');
  });

  test('is seekable under a limit', () => {
    expect(() => new spl.LimitIterator(lettered()).seek(9)).toThrow(spl.OutOfBoundsException);
    expect([
      ...new spl.LimitIterator(lettered(), 2).keys(),
      ...new spl.LimitIterator(lettered(), 9),
    ]).toEqual([2]);
  });

  test('keys stay positions, whatever a loop removes', () => {
    const property = fc.property(fc.array(fc.array(fc.nat(9), { maxLength: 2 })), (removals) => {
      const objects = Array.from({ length: 10 }, (_, id) => ({ id }));
      const storage = new spl.SplObjectStorage();
      for (const object of objects) storage.attach(object);
      const visited = [];
      for (const [key, object] of storage.entries()) {
        expect(storage.toArray()[key]).toBe(object);
        for (const id of removals[visited.push(object) - 1] ?? []) storage.detach(objects[id]);
      }
      expect(visited.filter((object) => storage.has(object))).toEqual(storage.toArray());
    });
    fc.assert(property, { seed: 85 });
  });
});

describe('ArrayObject', () => {
  test("never changes the caller's data", () => {
    const data = [3, 1];
    const array = new spl.ArrayObject(data);
    array.append(2);
    array.asort();
    data.pop();
    expect([data, JSON.stringify([...array.entries()])]).toEqual([[3], '[[1,1],[2,2],[0,3]]']);
  });

  test('appends after the highest key that it ever had', () => {
    const array = new spl.ArrayObject({ 7: 'a' });
    array.delete('7');
    array.append('b');
    expect(array.getArrayCopy()).toEqual(new Map([[8, 'b']]));
  });

  test('leaves alone the object that it was built on, when its array is exchanged', () => {
    const original = new spl.ArrayObject([1, 2]);
    const view = new spl.ArrayObject(original);
    view.exchangeArray([9]);
    expect([[...original], [...view]]).toEqual([[1, 2], [9]]);
  });

  test('treats __proto__ as a key', () => {
    expect(JSON.stringify(new spl.ArrayObject().set('__proto__', 1))).toBe('{"__proto__":1}');
  });

  test('names bad input', () => {
    const array = new spl.ArrayObject([1]);
    expect(() => array.offsetGet('x')).toThrow(
      new spl.OutOfBoundsException('Undefined array key "x"'),
    );
    expect(() => array.set(0.5, 1)).toThrow(
      new TypeError('Key must be a string or an integer, got 0.5'),
    );
    expect(() => array.exchangeArray(5)).toThrow(TypeError);
    expect(() => array.asort(3)).toThrow(spl.ValueError);
    expect(() => array.setIteratorClass(Date)).toThrow(TypeError);
    expect(array.toArray()).toEqual([1]);
  });

  test('is as it was after a sort that fails', () => {
    const array = new spl.ArrayObject([3, 2, 'x', 1]);
    expect(() => array.asort()).toThrow(TypeError);
    expect(() => array.uasort(() => array.append(0))).toThrow(/during sorting/);
    expect(array.toArray()).toEqual([3, 2, 'x', 1]);
  });

  test('loops through its iterator class, which shares its entries', () => {
    class Doubling extends spl.ArrayIterator {
      current() {
        return super.current() * 2;
      }
    }
    const array = new spl.ArrayObject([1], 0, Doubling);
    array.getIterator().append(2);
    expect([[...array], array.getIteratorClass()]).toEqual([[2, 4], Doubling]);
  });

  test('a loop keeps its place while holes are closed', () => {
    const array = new spl.ArrayObject([...Array(200).keys()]);
    const visited = [];
    for (const value of array) {
      visited.push(value);
      array.delete(value);
      array.delete(value + 1);
    }
    expect(visited).toEqual(Array.from({ length: 100 }, (_, i) => i * 2));
  });
});

test.each(['SplFixedArray', 'ArrayObject'])(
  "a %s's getIterator() may be built on toArray()",
  (name) => {
    class Reversed extends spl[name] {
      getIterator() {
        return new spl.ArrayIterator(this.toArray().reverse());
      }
    }
    expect([...new Reversed(name === 'ArrayObject' ? [] : 2).set(0, 'a').set(1, 'b')]).toEqual([
      'b',
      'a',
    ]);
  },
);

describe("a storage's constructor", () => {
  const [one, two] = [{ id: 1 }, { id: 2 }];

  test('takes any iterable of objects, and the infos of another storage', () => {
    expect([...new spl.SplObjectStorage(new Set([one, two]).values())]).toEqual([one, two]);
    expect(new spl.SplObjectStorage([one, two, one]).size).toBe(2);
    expect(new spl.SplObjectStorage(new spl.SplObjectStorage().set(one, 'info')).get(one)).toBe(
      'info',
    );
  });

  test.each([[[1]], ['text'], [5], [one], [null]])('refuses %j', (objects) => {
    expect(() => new spl.SplObjectStorage(objects)).toThrow(TypeError);
  });

  test("hashes by a subclass's fields, and its clone holds only what it holds", () => {
    class ByField extends spl.SplObjectStorage {
      #field = 'id';
      constructor(objects = [two]) {
        super(objects);
      }
      getHash(object) {
        return String(object[this.#field]);
      }
    }
    expect([...new ByField([one, { id: 1 }]).clone()]).toEqual([one]);
  });

  test('refuses a primitive among the objects of a subclass', () => {
    expect(() => new (class extends spl.SplObjectStorage {})([one, null])).toThrow(TypeError);
  });

  test.each([['name'], [5], [{ limit: 2 }], [['red', 'green']], [null]])(
    'passes over %j from a subclass',
    (own) => {
      expect(new (class extends spl.SplObjectStorage {})(own).size).toBe(0);
    },
  );
});

describe('an iterator class with a constructor of its own', () => {
  class Bare extends spl.ArrayIterator {
    constructor() {
      super([9]);
    }
  }
  class Defaulting extends spl.ArrayIterator {
    #prefix;
    constructor(prefix = '') {
      super();
      this.#prefix = prefix;
    }
    current() {
      return this.#prefix + super.current();
    }
  }
  class Demanding extends spl.ArrayIterator {
    constructor(label) {
      super([label.trim()]);
    }
  }
  class Copying extends spl.ArrayIterator {
    #size;
    constructor(array) {
      super(array.getArrayCopy());
      this.#size = array.size;
    }
    valid() {
      return this.key() < this.#size;
    }
  }

  test.each([Bare, Defaulting, Demanding, Copying])('$name shares the entries', (type) => {
    const array = new spl.ArrayObject(['a', 'b'], 0, type);
    expect([...array]).toEqual(['a', 'b']);
    expect(array.getIterator()).toBeInstanceOf(type);
    array.getIterator().offsetSet(0, 'c');
    expect(array.toArray()).toEqual(['c', 'b']);
  });
});
