export type { AsyncQuery } from './async-query.js';
export { Query } from './query.js';
