import { Slot } from '../../core/loop/cursor.js';
import type { AbortSignalLike } from '../../core/signal.js';
import { put, stepOf, type Callback, type Step } from '../feed.js';
import { Line } from '../line.js';
import { Wakeup } from '../wakeup.js';

/** One call of the callback. A failure is kept as an outcome, so it cannot go unhandled. */
interface Job {
  key: unknown;
  outcome?: { value: unknown } | { error: unknown };
}

interface Settings {
  concurrency: number;
  ordered: boolean;
  signal: AbortSignalLike | undefined;
}

/** Keeps up to `concurrency` calls under way, and gives their results in order or as they come. */
export function mapAsync(callback: Callback, { concurrency, ordered, signal }: Settings): Step {
  return stepOf((pull) => {
    /** A job joins the line as it starts if order is kept, and otherwise as it ends. */
    const line = new Line<Job>();
    const slot = new Slot();
    const wakeup = new Wakeup();
    /** How many jobs have been started and not yet given. */
    let owed = 0;
    let isReading = false;
    let hasEnded = false;
    let sourceFailure: { error: unknown } | undefined;

    const work = async (value: unknown, key: unknown) => {
      const job: Job = { key };
      owed++;
      if (ordered) line.push(job);
      try {
        job.outcome = { value: await callback(value, key) };
      } catch (error) {
        job.outcome = { error };
        hasEnded = true;
      }
      if (!ordered) line.push(job);
      wakeup.wake();
    };

    const failSource = (error: unknown) => {
      sourceFailure = { error };
      hasEnded = true;
    };

    const waitForSource = async (reading: Promise<unknown>) => {
      isReading = true;
      await reading.catch(failSource);
      isReading = false;
      wakeup.wake();
    };

    /** Starts as many calls as there is room for. */
    const fill = () => {
      while (owed < concurrency && !hasEnded && !isReading && !signal?.aborted) {
        const answer = pull(slot);
        if (answer === false) hasEnded = true;
        else if (answer !== true) void waitForSource(answer);
        // Reading the source may itself have aborted the signal.
        else if (!signal?.aborted) void work(slot.value, slot.key);
      }
    };

    return (into) => {
      try {
        fill();
      } catch (error) {
        failSource(error);
      }
      const job = line.first;
      if (job?.outcome) {
        line.dropFirst();
        owed--;
        if ('error' in job.outcome) throw job.outcome.error;
        return put(into, job.outcome.value, job.key);
      }
      if (owed > 0 || !hasEnded) return wakeup.wait();
      // The source's error takes its turn, after the results that came before it.
      if (sourceFailure) throw sourceFailure.error;
      return false;
    };
  });
}
