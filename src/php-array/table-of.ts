import { STATE } from '../core/state.js';
import { wrongType } from '../core/values/describe.js';
import { isPhpArray } from '../core/values/values.js';
import { normalizeKey, snapshotOf } from './snapshot.js';
import { Table } from './table.js';

/** A snapshot of an array, a `Map` or a plain object, or the very table of an `ArrayObject` or its kin. */
export function tableOf<V, K>(input: object): Table<V, K> {
  const own = (input as { [STATE]?: unknown } | undefined)?.[STATE];
  if (own instanceof Table) return own;
  if (!isPhpArray(input)) throw wrongType('The data', 'an array, a Map or a plain object', input);
  const { values, keys } = snapshotOf<V, K>(input);
  return new Table(values, keys?.map(normalizeKey));
}
