import { DISPOSE } from '../../core/dispose.js';
import type { OrUndefined } from '../../core/values/check-options.js';
import { closeAll } from '../../core/loop/close.js';
import { STATE } from '../../core/state.js';
import { LogicException } from '../../exceptions/logic-exception.js';
import { DescriptorPool } from '../io/descriptor-pool.js';
import { textSettings } from '../io/text-stream.js';
import { node } from '../node.js';
import { checkPath } from '../paths.js';
import {
  AtomicTempFileObject,
  deviceOf,
  permissionsOf,
  prepareCommit,
  type AtomicOptions,
} from './atomic-temp-file-object.js';
import { resolveTarget } from './resolve-target.js';

/**
 * Holds many atomic files open by their targets' paths, for splitting one file into several.
 * However many they are, they share 32 descriptors.
 *
 * @example
 * ```ts
 * const parts = new AtomicTempFileGroup();
 * for (const word of ['ant', 'bee', 'ape']) parts.open(`${word[0]}.txt`).fwrite(word + '\n');
 * parts.commit();
 * [...new SplFileObject('a.txt')]; // => ['ant\n', 'ape\n']
 * ```
 */
export class AtomicTempFileGroup {
  /** By the real path of the target. */
  readonly #files = new Map<string, AtomicTempFileObject>();
  /** The real path of each path asked for, which spares `open` its system calls. */
  readonly #targets = new Map<string, string>();
  readonly #options: AtomicOptions;
  readonly #descriptors = new DescriptorPool();

  /** @param options For every file of the group. */
  constructor(options?: OrUndefined<AtomicOptions>) {
    textSettings(options);
    permissionsOf(options);
    this.#options = { ...options };
  }

  /** The number of files waiting for a commit. */
  get size(): number {
    return this.#files.size;
  }

  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** The file for a target, opened the first time that it is asked for. */
  open(path: string): AtomicTempFileObject {
    // Tidying the path as text would take `link/../a` for `a`.
    const isAbsolute = node('path').isAbsolute(checkPath(path));
    const key = isAbsolute ? path : `${node('process').cwd()}/${path}`;
    const target = this.#targets.get(key) ?? resolveTarget(path);
    const file = this.#files.get(target) ?? this.#create(target);
    this.#targets.set(key, target);
    this.#files.set(target, file);
    return file;
  }

  /**
   * Commits every file. All are synced before the first is renamed, so a full disk replaces none.
   * If a rename fails, the files not yet committed stay in the group.
   *
   * @throws LogicException if one of them has been closed without a commit.
   */
  commit(): void {
    for (const [target, file] of this.#files) {
      if (file.isCommitted()) this.#files.delete(target);
      else if (!file[STATE].bytes().isClosed)
        prepareCommit(file, target, this.#options.permissions);
      else
        throw new LogicException(`Cannot commit ${target}: closing it has discarded its content`);
    }
    for (const [target, file] of this.#files) {
      file.commit();
      this.#files.delete(target);
    }
    this.#targets.clear();
  }

  /** Discards every file that has not been committed. */
  close(): void {
    const files = [...this.#files.values()];
    this.#files.clear();
    this.#targets.clear();
    closeAll(files);
  }

  /** Discards them at the end of a `using` block. */
  [DISPOSE](): void {
    this.close();
  }

  #create(target: string): AtomicTempFileObject {
    const file = new AtomicTempFileObject(target, this.#options);
    deviceOf(file).join(this.#descriptors);
    return file;
  }
}
