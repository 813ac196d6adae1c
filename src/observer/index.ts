export type { AttachOptions, Observer, SplObserver, SplSubject } from './interfaces.js';
export { Subject } from './subject.js';
export { SubjectTrait } from './subject-trait.js';
