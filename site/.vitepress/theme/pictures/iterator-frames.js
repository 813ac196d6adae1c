// Records a real loop over a stack of iterators, as frames.
import {
  ArrayIterator,
  CallbackFilterIterator,
  LimitIterator,
} from '../../../../dist/esm/index.js';

export const LAYERS = ['for...of', 'LimitIterator', 'CallbackFilterIterator', 'ArrayIterator'];

/** Each frame has the active `layer`, the `calls` under way, what the loop `received`, and a `text`. */
export function loopFrames(numbers, limit) {
  const frames = [];
  const calls = [];
  const received = [];
  const snapshot = (layer, text) =>
    frames.push({ layer, calls: [...calls], received: [...received], text });

  /** A subclass that makes a frame of each call that it gets, and of each answer that it gives. */
  function watched(Base, layer) {
    const Watched = class extends Base {};
    for (const method of ['rewind', 'valid', 'current', 'key', 'next']) {
      Watched.prototype[method] = function () {
        calls[layer] = `${method}()`;
        snapshot(layer, `${LAYERS[layer - 1]} calls ${method}() on ${LAYERS[layer]}.`);
        const answer = Base.prototype[method].call(this);
        if (answer !== undefined) {
          calls[layer] = `${method}() → ${answer}`;
          snapshot(layer, `${LAYERS[layer]} answers ${answer}.`);
        }
        calls[layer] = undefined;
        return answer;
      };
    }
    return Watched;
  }

  function isEven(number) {
    snapshot(2, `The callback ${number % 2 ? 'rejects' : 'accepts'} ${number}.`);
    return number % 2 === 0;
  }

  const source = new (watched(ArrayIterator, 3))(numbers);
  const evens = new (watched(CallbackFilterIterator, 2))(source, isEven);
  snapshot(0, 'The loop is about to start.');
  for (const value of new (watched(LimitIterator, 1))(evens, 0, limit)) {
    received.push(value);
    snapshot(0, `The body runs with the value ${value}.`);
  }
  snapshot(0, 'The loop is over.');
  return frames;
}
