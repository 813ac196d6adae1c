export type {
  AttachOptions,
  EventsOptions,
  Observer,
  SplObserver,
  SplSubject,
  Unsubscribe,
  WaitOptions,
} from './interfaces.js';
export { Subject } from './subject.js';
export { SubjectTrait } from './subject-trait.js';
