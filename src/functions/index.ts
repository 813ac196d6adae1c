export {
  iteratorApply,
  iteratorCount,
  iteratorToArray,
  iteratorToMap,
} from './iterator-functions.js';
