import { SplFixedArray } from '../../structures/spl-fixed-array.js';
import { membersOf } from '../origin.js';
import type { PhpKey } from '../php-object.js';
import { membersIn, type Form } from './form.js';

// The class's own methods, so that a subclass's overrides do not change what is stored.
const { getSize, setSize, offsetGet, offsetSet } = SplFixedArray.prototype;

/** The slots under their indexes, then the properties under their names. */
export const fixedArrayForm: Form<SplFixedArray> = {
  describe(array) {
    const slots = Array.from({ length: getSize.call(array) }, (_, index) =>
      offsetGet.call(array, index),
    );
    return new Map<PhpKey, unknown>([...slots.entries(), ...membersOf(array)]);
  },

  restore(array, data, context) {
    const slots = [...data].filter(([key]) => typeof key === 'number');
    const members = new Map([...data].filter(([key]) => typeof key !== 'number'));
    setSize.call(array, slots.length);
    slots.forEach(([, value], index) => offsetSet.call(array, index, value ?? undefined));
    membersIn(members, array, context)();
  },
};
