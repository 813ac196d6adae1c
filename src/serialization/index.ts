export { PhpEnumCase } from './php-enum-case.js';
export { PhpFloat } from './php-float.js';
export { PhpObject } from './php-object.js';
export { serialize, serializeToBytes, type SerializeOptions } from './serialize.js';
export { unserialize, type UnserializeOptions } from './unserialize.js';
