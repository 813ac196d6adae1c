// The classes of a user's program. The fixtures name them, so none can be renamed or taken away.
import * as spl from 'spl-ts';

export class User {}

export class Token {
  serialize() {
    return spl.serialize(this.value);
  }
  unserialize(payload) {
    this.value = spl.unserialize(payload);
  }
}

export class Status extends spl.SplEnum {
  static Open = 'open';
  static Closed = 'closed';
  static __default = 'open';
}

export class ByLength extends spl.SplHeap {
  compare(a, b) {
    return a.length - b.length;
  }
}

export class Account {
  constructor(held) {
    this.held = held;
  }
  __serialize() {
    return { balance: this.held };
  }
  __unserialize(data) {
    this.held = data instanceof Map ? data.get('balance') : data.balance;
  }
}

/** An empty subclass by the name `My…`. */
const subclass = (name, Base) => ({ [`My${name}`]: class extends Base {} })[`My${name}`];

export const subclasses = Object.fromEntries(
  `SplDoublyLinkedList SplQueue SplStack SplMinHeap SplMaxHeap SplPriorityQueue SplFixedArray
  SplObjectStorage ArrayObject ArrayIterator RecursiveArrayIterator Subject SplInt SplFloat SplString
  SplBool`
    .split(/\s+/)
    .map((name) => [name, subclass(name, spl[name])]),
);
export const MyTrait = subclass('Trait', spl.SubjectTrait(User));

export const classes = [
  User,
  Token,
  Status,
  ByLength,
  Account,
  MyTrait,
  ...Object.values(subclasses),
  spl.Subject,
  spl.SplInt,
  spl.SplFloat,
  spl.SplString,
  spl.SplBool,
];
