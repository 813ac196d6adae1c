export type { AsyncQuery } from './async-query.js';
export { Query } from './query.js';
export type { WalkOptions } from './walk/orders.js';
export type { WalkStep } from './walk/tree-step.js';
export { walk } from './walk/walk.js';
export { walkAsync } from './walk/walk-async.js';
