import { spawn } from '../../core/instantiate.js';
import type { RecursiveIterator } from '../../core/interfaces.js';
import type { Source } from '../../core/source.js';
import { isMap } from '../../core/values/realms.js';
import { isBareArray } from '../../core/values/values.js';
import { LINK } from '../link.js';
import { RegexIterator, type Matched } from '../regex-iterator.js';
import { innerTree, treeOf, type RecursiveSource } from './recursive-source.js';

/**
 * A `RegexIterator` for every level of a tree. An array, a map or a plain object passes unless it
 * is empty; any other parent, such as a folder, has to match like a leaf.
 *
 * @example
 * ```ts
 * const words = new RecursiveArrayIterator(['ant', ['bee', 'ape']]);
 * [...new RecursiveIteratorIterator(new RecursiveRegexIterator(words, /^a/))]; // => ['ant', 'ape']
 * ```
 */
export class RecursiveRegexIterator<
  V = unknown,
  K = unknown,
  S extends RecursiveSource = RecursiveIterator<V, K>,
  M extends number = 0,
>
  extends RegexIterator<V, K, S, M>
  implements RecursiveIterator<Matched<V, M>, K>
{
  constructor(
    source: Source<V, K, S>,
    pattern: RegExp,
    mode?: M,
    flags?: number,
    pregFlags?: number,
  ) {
    super(treeOf(source), pattern, mode, flags, pregFlags);
  }

  override accept(): boolean {
    const value: unknown = this[LINK].value;
    if (!isBareArray(value)) return super.accept();
    return (isMap(value) ? value.size : Object.keys(value).length) > 0;
  }

  hasChildren(): boolean {
    return innerTree(this).hasChildren();
  }

  /** Builds this class around the children, with the same settings and replacement. */
  getChildren(): RecursiveRegexIterator<V, K, S, M> {
    const settings = [this.getRegex(), this.getMode(), this.getFlags(), this.getPregFlags()];
    const children = spawn(this, innerTree(this).getChildren(), ...settings);
    children.replacement = this.replacement;
    return children;
  }
}
