import { Fifo } from '../../core/fifo.js';
import { Slot } from '../../core/loop/cursor.js';
import type { AbortSignalLike } from '../../core/signal.js';
import { put, type Callback, type Pull, type Step } from '../feed.js';
import { Wakeup } from '../wakeup.js';

/** One call of the callback. A failure is kept as an outcome, so it cannot go unhandled. */
interface Job {
  key: unknown;
  outcome?: { value: unknown } | { error: unknown };
}

interface Settings {
  concurrency: number;
  backpressure: number;
  ordered: boolean;
  signal: AbortSignalLike | undefined;
}

/** Keeps up to `concurrency` calls under way, and gives their results in order or as they come. */
export function mapAsync(callback: Callback, settings: Settings): Step {
  const { concurrency, backpressure, ordered, signal } = settings;
  return (plan) => () => {
    const source = plan();
    /** A job joins these as it starts if order is kept, and otherwise as it ends. */
    const jobs = new Fifo<Job>();
    /** The job whose result is to be given next. */
    let oldest: Job | undefined;
    const slot = new Slot();
    const wakeup = new Wakeup();
    /** How many jobs have been started and not yet given. */
    let undelivered = 0;
    /** How many of those have not ended. */
    let running = 0;
    let isReading = false;
    let hasEnded = false;
    let sourceFailure: { error: unknown } | undefined;

    const work = async (value: unknown, key: unknown) => {
      const job: Job = { key };
      undelivered++;
      running++;
      if (ordered) jobs.push(job);
      try {
        job.outcome = { value: await callback(value, key) };
      } catch (error) {
        job.outcome = { error };
        hasEnded = true;
      }
      running--;
      if (!ordered) jobs.push(job);
      goOn();
    };

    const failSource = (error: unknown) => {
      sourceFailure = { error };
      hasEnded = true;
    };

    const waitForSource = async (reading: Promise<unknown>) => {
      isReading = true;
      await reading.catch(failSource);
      isReading = false;
      goOn();
    };

    const hasRoom = () => running < concurrency && undelivered < backpressure;

    /** Starts as many calls as there is room for. */
    const fill = () => {
      try {
        while (hasRoom() && !hasEnded && !isReading && !signal?.aborted) {
          const answer = source.pull(slot);
          if (answer === false) hasEnded = true;
          else if (answer !== true) void waitForSource(answer);
          // Reading the source may itself have aborted the signal.
          else if (!signal?.aborted) void work(slot.value, slot.key);
        }
      } catch (error) {
        failSource(error);
      }
    };

    /** When a call or a read ends and results may queue up, start more, even if the reader is busy. */
    const goOn = () => {
      if (backpressure > concurrency) fill();
      wakeup.wake();
    };

    const pull: Pull = (into) => {
      fill();
      const job = (oldest ??= jobs.shift());
      if (job?.outcome) {
        oldest = undefined;
        undelivered--;
        if ('error' in job.outcome) throw job.outcome.error;
        return put(into, job.outcome.value, job.key);
      }
      if (undelivered > 0 || !hasEnded) return wakeup.wait();
      // The source's error takes its turn, after the results that came before it.
      if (sourceFailure) throw sourceFailure.error;
      return false;
    };

    const close = (isLastUsed?: boolean) => {
      hasEnded = true;
      // The source's last element may be one that was read ahead.
      return source.close(isLastUsed && undelivered === 0);
    };

    return { pull, close };
  };
}
