import { STATE } from '../../core/state.js';
import { isPlainObject } from '../../core/values/values.js';
import { SplObjectStorage } from '../../structures/spl-object-storage.js';
import { membersOf } from '../origin.js';
import { AsObject, dataOf, expectText, illTyped, membersIn, valuesIn, type Form } from './form.js';

function pairsOf(storage: SplObjectStorage): unknown[][] {
  const pairs = storage[STATE].pairs();
  return pairs.map(([object, info]) => [
    isPlainObject(object) ? new AsObject(object) : object,
    info,
  ]);
}

/** The storages that the reader has made, and not yet filled. If that fails, nobody gets one. */
const unfilled = new WeakSet<object>();

/** Objects and infos in turn, then the properties. The payload is `x:i:1;object,info;m:properties`. */
export const storageForm: Form<SplObjectStorage> = {
  describe: (storage) => [pairsOf(storage).flat(), membersOf(storage)],

  empty(storage) {
    SplObjectStorage.prototype.clear.call(storage);
    unfilled.add(storage);
  },

  /** As in PHP, it adds to what the storage holds. */
  restore(storage, data, context) {
    const values = valuesIn(data.get(0), context);
    const assignMembers = membersIn(data.get(1), storage, context);
    if (values.length % 2) throw illTyped('last info');

    const added = new SplObjectStorage();
    for (let i = 0; i < values.length; i += 2)
      added.attach(values[i] as object, values[i + 1] ?? undefined);
    // `getHash` may use the properties, but a storage in use must stay as it was if that throws.
    const isNew = unfilled.delete(storage);
    if (isNew) assignMembers();
    SplObjectStorage.prototype.addAll.call(storage, added);
    if (!isNew) assignMembers();
  },

  writePayload(storage, output) {
    const pairs = pairsOf(storage);
    output.text('x:');
    output.value(pairs.length);
    for (const [object, info] of pairs) {
      output.value(object);
      output.text(',');
      output.value(info);
      output.text(';');
    }
    output.text('m:');
    output.value(membersOf(storage));
  },

  *readPayload(scanner) {
    expectText(scanner, 'x:');
    const count: unknown = yield;
    if (!Number.isInteger(count) || (count as number) < 0) throw scanner.fault('Expected a count');
    const values: unknown[] = [];
    while (values.length < (count as number) * 2) {
      // Before PHP 5.3 there was no info.
      values.push(yield, scanner.accept(',') ? yield : null);
      scanner.expect(';');
    }
    expectText(scanner, 'm:');
    return dataOf(values, yield);
  },
};
