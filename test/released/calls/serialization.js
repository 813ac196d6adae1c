import { is, same, throws } from './support.js';

class User {}
class Token {
  serialize() {
    return 'abc';
  }
  unserialize() {}
}

const OPAQUE = 'a:3:{i:0;C:2:"Id":2:{{}}i:1;O:8:"stdClass":0:{}i:2;r:3;}';
const HEAP =
  'O:10:"SplMinHeap":2:{i:0;a:0:{}i:1;a:2:{s:5:"flags";i:0;s:13:"heap_elements";a:1:{i:0;s:1:"9";}}}';

/** Holds a way to write one value, `write(value, options)`, to each option. */
function writesWithOptions(spl, write) {
  const has = (text, part) => is([text.includes(part), text], [true, text]);
  has(write(new User(), { classes: { 'App\\User': User } }), 'O:8:"App\\User":0:{}');
  has(write({ a: 1 }, { objects: 'array' }), 'a:1:{s:1:"a";i:1;}');
  const shared = [7];
  has(write([shared, shared], { sharedArrays: 'copy' }), 'i:1;a:1:{i:0;i:7;}');
  has(write([shared, shared]), 'i:1;R:');
  has(write(new Token(), { serializable: [Token] }), 'C:5:"Token":3:{abc}');
  const past = spl.unserialize(OPAQUE, { uncountedPayloads: 'opaque' });
  throws(() => write(past), /uncountedPayloads/);
  has(write(past, { uncountedPayloads: 'opaque' }), '{}i:2;r:');
}

/** The same for the way to `open` what it wrote. `surround` makes such text of one value's text. */
function readsWithOptions(spl, open, write, surround = (text) => text) {
  const read = (text, options) => open(surround(text), options);
  same(read('O:4:"User":0:{}', { classes: [User] }).constructor, User);
  is(read('O:4:"User":0:{}').className, 'User');
  is([read('d:1;'), read('d:1;', { lossless: true }).value], [1, 1]);
  is(read('a:1:{s:1:"a";i:1;}'), new Map([['a', 1]]));
  is(read('a:1:{s:1:"a";i:1;}', { arrays: 'object' }), { a: 1 });
  for (const [heapOrder, top] of [
    ['php', '9'],
    ['default', '10'],
  ]) {
    const heap = read(HEAP, { heapOrder });
    heap.insert('10');
    is(heap.top(), top);
  }
  for (const uncountedPayloads of ['opaque', 'all']) {
    const [id, object] = spl.unserialize(OPAQUE, { uncountedPayloads });
    const text = write([id, {}, object, object, {}], { uncountedPayloads });
    const values = open(text, { uncountedPayloads });
    same(values[2], values[3]);
  }
}

export default {
  'the functions write and read'(spl) {
    is(
      spl.serialize([1, 'é', null, 0.5, true]),
      'a:5:{i:0;i:1;i:1;s:2:"é";i:2;N;i:3;d:0.5;i:4;b:1;}',
    );
    is(spl.serializeToBytes(null), Uint8Array.of(78, 59));
    const write = (value, options) => spl.serialize(value, options);
    writesWithOptions(spl, write);
    writesWithOptions(spl, (value, options) =>
      Buffer.from(spl.serializeToBytes(value, options)).toString(),
    );
    readsWithOptions(spl, (text, options) => spl.unserialize(text, options), write);
  },

  "the containers' methods write and read"(spl) {
    const inArray = (text) => `x:i:0;a:1:{i:0;${text}};m:a:0:{}`;
    const inStorage = (text) => `x:i:1;O:8:"stdClass":0:{},${text};m:a:0:{}`;
    for (const [name, hold, take, surround] of [
      [
        'SplDoublyLinkedList',
        (list, value) => list.push(value),
        (list) => list.top(),
        (text) => `i:0;:${text}`,
      ],
      ['ArrayObject', (array, value) => array.append(value), (array) => array.get(0), inArray],
      ['ArrayIterator', (array, value) => array.append(value), (array) => array.get(0), inArray],
      [
        'SplObjectStorage',
        (storage, value) => storage.attach({}, value),
        (storage) => storage.get([...storage][0]),
        inStorage,
      ],
    ]) {
      function write(value, options) {
        const container = new spl[name]();
        hold(container, value);
        return container.serialize(options);
      }
      function open(text, options) {
        const container = new spl[name]();
        container.unserialize(text, options);
        return take(container);
      }
      is(write(5), surround('i:5;'));
      writesWithOptions(spl, write);
      readsWithOptions(spl, open, write, surround);
    }
  },

  "stand-ins for PHP's values"({ PhpObject, PhpFloat, PhpEnumCase, serialize }) {
    const object = new PhpObject('Row', [['\0*\0id', 7]]);
    is([object.get('id'), object.get('other')], [7, undefined]);
    is(object.toJSON(), { className: 'Row', properties: { id: 7 }, payload: undefined });
    const float = new PhpFloat(2);
    is([float.valueOf(), float.toJSON(), serialize(float)], [2, 2, 'd:2;']);
    is(serialize(new PhpEnumCase('Suit', 'Hearts')), 'E:11:"Suit:Hearts";');
  },
};
