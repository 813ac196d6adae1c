export {
  iteratorApply,
  iteratorCount,
  iteratorToArray,
  iteratorToMap,
} from './iterator-functions.js';
export { trait } from '../core/trait.js';
export {
  splAutoloadCall,
  splAutoloadFunctions,
  splAutoloadRegister,
  splAutoloadUnregister,
  type Autoloader,
} from './autoload.js';
export { classImplements, classParents, classUses } from './class-functions.js';
export { splObjectHash, splObjectId } from './object-functions.js';
export { splClasses } from './spl-classes.js';
export { isTraversable, toIterator } from './traversable.js';
