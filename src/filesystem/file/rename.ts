import { pause } from '../io/pause.js';
import { attempt, isWindows } from '../node.js';

/** How Windows refuses while a virus scanner or an indexer has one of the two files open. */
const PASSING_REFUSALS = ['EPERM', 'EACCES', 'EBUSY'];
/** The pauses double up to this many milliseconds, which makes two seconds in all. */
const LONGEST_PAUSE = 1024;

/** Renames a file over another. On Windows it waits out a brief refusal. */
export function renameOver(source: string, target: string): void {
  attempt(`Cannot replace ${target}`, (fs) => {
    for (let delay = 1; ; delay *= 2) {
      try {
        return fs.renameSync(source, target);
      } catch (error) {
        const { code = '' } = error as { code?: string };
        if (!isWindows() || !PASSING_REFUSALS.includes(code) || delay > LONGEST_PAUSE) throw error;
        pause(delay);
      }
    }
  });
}
