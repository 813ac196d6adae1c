export type { Observer, SplObserver, SplSubject, Unsubscribe } from './interfaces.js';
export type { AttachOptions, EventsOptions, WaitOptions } from './interfaces.js';
export { observersOf } from './observers-of.js';
export { STOP } from './stop.js';
export { Subject } from './subject.js';
export { SubjectTrait } from './subject-trait.js';
