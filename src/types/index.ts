export { SplBool } from './spl-bool.js';
export { SplEnum } from './spl-enum.js';
export { SplFloat } from './spl-float.js';
export { SplInt } from './spl-int.js';
export { SplString } from './spl-string.js';
export { SplType } from './spl-type.js';
