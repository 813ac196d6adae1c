import 'spl-ts/serializable';
import { ArrayIterator, ArrayObject, SplObjectStorage, SplStack } from 'spl-ts';

const containers = [
  new SplStack([1]),
  new ArrayObject([2]),
  new ArrayIterator([3]),
  new SplObjectStorage(),
];
for (const container of containers) {
  container.unserialize(container.serialize());
  console.log(container.count());
}
