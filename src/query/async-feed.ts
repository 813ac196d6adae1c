import { spentGenerator } from '../core/loop/native-cursor.js';
import { hasMethod } from '../core/values/has-method.js';
import { put, type Feed } from './feed.js';

/** How long closing waits for a source that is in the middle of a read, in milliseconds. */
const CLOSE_TIMEOUT = 1000;

/** The async iterators and streams that have been started, since none can be started again. */
const started = new WeakSet<object>();

/** One run over an async source. */
export function asyncFeed(source: AsyncIterable<unknown>): Feed {
  // Opened as the run starts: a source such as `readline` drops what it emits before that.
  const iterator = isWebStream(source) ? readerOf(source) : source[Symbol.asyncIterator]();
  const isNodeStream = hasMethod(source, 'read') && hasMethod(source, 'pipe');
  // A stream hands out a new iterator each time, though it can be read only once.
  const identity = isNodeStream || hasMethod(source, 'getReader') ? source : iterator;
  let reading: Promise<void> | undefined;
  let arrived: { value: unknown } | { error: unknown } | undefined;
  let key = -1;
  let isDone = false;

  const read = async () => {
    try {
      // The run may have been closed since this read was asked for.
      const result = isDone ? { done: true, value: undefined } : await iterator.next();
      if (result.done) isDone = true;
      else arrived = { value: result.value };
    } catch (error) {
      isDone = true;
      arrived = { error };
    }
    reading = undefined;
  };

  return {
    pull(into) {
      const outcome = arrived;
      arrived = undefined;
      if (outcome && 'error' in outcome) throw outcome.error;
      if (outcome) return put(into, outcome.value, key++);
      if (isDone) return false;
      if (key < 0) {
        if (started.has(identity)) throw spentGenerator();
        started.add(identity);
        key = 0;
      }
      // A turn's delay makes sure that `reading` is set before `read` clears it.
      return (reading ??= Promise.resolve().then(read));
    },
    close() {
      if (isDone) return;
      isDone = true;
      started.add(identity);
      // The iterator of one of Node's streams cleans up only if it has been started, and between reads.
      // An HTTP message is left to it, since destroying that would cut off the response too.
      const isStuck = key < 0 || (reading && !('socket' in source));
      if (isStuck && isNodeStream) (source as { destroy?(): void }).destroy?.();
      const closing = Promise.resolve(iterator.return?.());
      return reading ? withTimeout(closing) : closing;
    },
  };
}

function isWebStream(source: object): source is ReadableStream {
  return Object.prototype.toString.call(source) === '[object ReadableStream]';
}

/** Like a web stream's own iterator, but it can be closed in the middle of a read. */
function readerOf(stream: ReadableStream): AsyncIterator<unknown> {
  const reader = stream.getReader();
  return {
    async next() {
      let result;
      try {
        return (result = await reader.read()) as IteratorResult<unknown>;
      } finally {
        if (!result || result.done) reader.releaseLock();
      }
    },
    async return() {
      const cancelling = reader.cancel();
      reader.releaseLock();
      return { value: await cancelling, done: true };
    },
  };
}

/** One run over a source that is still to come. If it comes after the run is over, it is closed. */
export function promisedFeed(promise: PromiseLike<unknown>, open: (source: unknown) => Feed): Feed {
  let feed: Feed | undefined;
  let isClosed = false;
  const opening = Promise.resolve(promise).then((source) => {
    feed = open(source);
    if (isClosed) return feed.close();
  });
  return {
    pull: (into) => (feed ? feed.pull(into) : opening),
    close(isLastUsed) {
      isClosed = true;
      return feed?.close(isLastUsed);
    },
  };
}

/** A generator cannot close until its read ends, which on an idle stream may be never. */
function withTimeout(closing: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, CLOSE_TIMEOUT);
    closing.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
