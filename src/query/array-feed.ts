import type { Slot } from '../core/loop/cursor.js';
import { isPass } from './answers.js';
import { put, type Callback, type Feed } from './feed.js';

/**
 * One run over an array. An array has no position to share and nothing to close, so this is much
 * cheaper to start than a run over a cursor, and `flatMap` starts one for each element.
 */
export function arrayFeed(items: readonly unknown[]): Feed {
  let index = 0;
  let isClosed = false;
  const close = () => {
    isClosed = true;
    return false;
  };
  const pull = (into: Slot) =>
    !isClosed && index < items.length ? put(into, items[index], index++) : close();
  const filtered = (test: Callback) => (into: Slot) => {
    while (pull(into)) if (isPass(test(into.value, into.key), into)) return true;
    return false;
  };
  return { pull, filtered, close };
}
