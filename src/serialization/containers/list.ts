import { STATE } from '../../core/state.js';
import { SplDoublyLinkedList } from '../../structures/spl-doubly-linked-list.js';
import { membersOf } from '../origin.js';
import { dataOf, flagsIn, membersIn, valuesIn, type Form } from './form.js';

/** From the bottom, whatever the mode. */
function elementsOf(list: SplDoublyLinkedList): unknown[] {
  return list[STATE].toArray();
}

/** The mode, the elements and the properties. The payload is `i:4;:element:element`. */
export const listForm: Form<SplDoublyLinkedList> = {
  describe: (list) => [list[STATE].mode, elementsOf(list), membersOf(list)],

  restore(list, data, context) {
    const mode = flagsIn(data.get(0));
    const elements = valuesIn(data.get(1), context);
    const assignMembers = membersIn(data.get(2), list, context);

    SplDoublyLinkedList.prototype.clear.call(list);
    list[STATE].mode = mode & 7;
    for (const element of elements) list[STATE].push(element);
    assignMembers();
  },

  writePayload(list, output) {
    output.value(list[STATE].mode);
    for (const element of elementsOf(list)) {
      output.text(':');
      output.value(element);
    }
  },

  *readPayload(scanner, end) {
    const mode: unknown = yield;
    const elements: unknown[] = [];
    while (scanner.at < end && scanner.accept(':')) elements.push(yield);
    return dataOf(mode, elements, []);
  },
};
