import { wrongType } from '../core/values/describe.js';
import type { Observer } from './interfaces.js';
import { OBSERVERS } from './observer-storage.js';
import type { Subject } from './subject.js';

/**
 * A new array of a subject's observers, in calling order. A listener of `on`, `waitFor` or `events`
 * is there as the observer that calls it.
 *
 * @throws TypeError unless `subject` is a `Subject`, or has the `SubjectTrait`.
 */
export function observersOf<S, E>(subject: S & Subject<E>): Observer<S, E>[] {
  const round = subject?.[OBSERVERS]?.inCallingOrder();
  if (!round) throw wrongType('Subject', 'a Subject or have the SubjectTrait', subject);
  return round.map(({ observer }) => observer).filter(Boolean) as Observer<S, E>[];
}
