import { Slot } from '../core/loop/cursor.js';
import { closeQuietly, type Plan } from './feed.js';

/** One run of a plan, for a `for await`. It is closed however the loop ends. */
export async function* asyncValues<V>(plan: Plan): AsyncIterableIterator<V> {
  const { pull, close } = plan();
  const slot = new Slot<V>();
  let hasFailed = false;
  try {
    for (let answer; (answer = pull(slot));) {
      if (answer === true) yield slot.value;
      else await answer;
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    await (hasFailed ? closeQuietly(close) : close());
  }
}
