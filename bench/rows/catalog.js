/** The rows that each file of this folder exports, in the order of the tables. */
const FILES = {
  heaps: ['priorityQueue', 'stableQueue', 'minHeap', 'smallHeaps', 'comparatorHeap', 'objectHeap'],
  'heap-jobs': ['bestHundred', 'buildHeap', 'stringHeap', 'simulation', 'mergeRuns'],
  paths: ['shortestPaths'],
  containers: [
    'queue',
    'growingQueue',
    'shortQueues',
    'stack',
    'storage',
    'fixedArray',
    'wordCount',
  ],
  reading: [
    'queueLoop',
    'queueToArray',
    'storageLoop',
    'fixedArrayLoop',
    'fixedArrayRows',
    'shortFixedArrays',
  ],
  iterators: [
    'filters',
    'arrayIteratorFilters',
    'filterEntries',
    'query',
    'querySet',
    'zipAppended',
    'flatMapChunks',
  ],
  trees: ['leaves', 'objectLeaves', 'selfFirst', 'treeSteps', 'flatSteps'],
  observer: ['notify', 'passingObserver', 'manySubjects', 'onceListener'],
  folders: ['wideWalk', 'glob'],
  files: ['walk', 'csv'],
  writing: ['writeRows'],
  'csv-objects': ['csvObjects', 'csvTexts'],
  serialization: ['unserializing', 'serializing'],
};

export const rowNames = Object.values(FILES).flat();

/** Imports one row's file alone, because loading every peer takes longer than timing one. */
export async function loadRow(name) {
  const file = Object.keys(FILES).find((one) => FILES[one].includes(name));
  return (await import(`./${file}.js`))[name];
}
