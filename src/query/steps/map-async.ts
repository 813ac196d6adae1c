import { Slot } from '../../core/loop/cursor.js';
import { put, stepOf, type Callback, type Step } from '../feed.js';

/** One call of the callback. `done` never rejects, so a failure cannot go unhandled while it waits. */
interface Job {
  key?: unknown;
  done?: Promise<unknown>;
  outcome?: { value: unknown } | { error: unknown };
}

/** Keeps up to `concurrency` calls under way, and gives their results in the source's order. */
export function mapAsync(callback: Callback, concurrency: number): Step {
  return stepOf((pull) => {
    const jobs: Job[] = [];
    const slot = new Slot();
    let hasEnded = false;

    const start = (value: unknown, key: unknown) => {
      const job: Job = { key };
      job.done = (async () => callback(value, key))().then(
        (result) => (job.outcome = { value: result }),
        (error: unknown) => ((hasEnded = true), (job.outcome = { error })),
      );
      jobs.push(job);
    };

    /** Starts as many calls as there is room for, and gives what the source is waiting for. */
    const fill = () => {
      try {
        while (!hasEnded && jobs.length < concurrency) {
          const answer = pull(slot);
          if (answer === true) start(slot.value, slot.key);
          else if (answer) return answer;
          else hasEnded = true;
        }
      } catch (error) {
        // The source's error takes its turn, after the results that came before it.
        hasEnded = true;
        jobs.push({ outcome: { error } });
      }
    };

    return (into) => {
      const waiting = fill();
      // If a result is ready, nobody waits for this, and a failure in it would go unhandled.
      const source = waiting?.catch((error: unknown) => {
        if (!hasEnded) jobs.push({ outcome: { error } });
        hasEnded = true;
      });
      const [first] = jobs;
      if (!first) return source ?? false;
      if (!first.outcome) return source ? Promise.race([first.done, source]) : first.done!;
      jobs.shift();
      if ('error' in first.outcome) throw first.outcome.error;
      return put(into, first.outcome.value, first.key);
    };
  });
}
