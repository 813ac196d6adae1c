export type * from './interfaces.js';
export { observersOf } from './observers-of.js';
export { Subject } from './subject.js';
export { SubjectTrait } from './subject-trait.js';
