import { isConfigured } from './support.js';

const configured = {
  setupFiles: ['hooks/load-library.js', 'hooks/add-tester.js'],
  snapshotSerializers: ['spl-ts/testing'],
};

export default {
  test: { globals: true, include: ['hooks/*.test.js'], ...(isConfigured && configured) },
};
