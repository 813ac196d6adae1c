// Node asks the engine what an iterator of a Map or a Set has left. A browser cannot, so here those
// iterators remember how they were opened.

const previews = Symbol('preview');

function watchIterators({ prototype }) {
  const nativeIterator = Object.getPrototypeOf(new prototype.constructor().keys());

  class WatchedIterator {
    #collection;
    #open;
    #native;

    constructor(collection, open) {
      this.#collection = collection;
      this.#open = open;
      this.#native = open.call(collection);
    }

    next() {
      return this.#native.next();
    }

    /** Reads to the end, and goes on with a new iterator that stands where the old one stood. */
    [previews]() {
      const left = [...this.#native];
      if (left.length) {
        this.#native = this.#open.call(this.#collection);
        const size = Reflect.get(prototype, 'size', this.#collection);
        for (let passed = left.length; passed < size; passed++) this.#native.next();
      }
      return this.#open === natives.entries ? [left.flat(), true] : [left, false];
    }
  }
  Object.setPrototypeOf(WatchedIterator.prototype, nativeIterator);
  delete WatchedIterator.prototype.constructor;

  const natives = {};
  for (const name of ['keys', 'values', 'entries', Symbol.iterator]) {
    natives[name] = prototype[name];
    prototype[name] = function () {
      return new WatchedIterator(this, natives[name]);
    };
  }
}

export function watchCollections() {
  [Map, Set].forEach(watchIterators);
}

/** For `inspect`: what is left, and whether that is keys and values in turn. */
export function previewEntries(value, isIterator) {
  // A weak collection cannot be read at all.
  return isIterator ? (value[previews]?.() ?? [[], false]) : [];
}
