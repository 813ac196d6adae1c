import { snapshotSerializer } from './snapshot-serializer.js';

export { equalityTester } from './equality-tester.js';
export { snapshotSerializer };

// The `snapshotSerializers` setting names a module. Vitest takes its default export, and Jest takes
// the module itself.
export default snapshotSerializer;

/** @internal */
export const { test, serialize } = snapshotSerializer;
