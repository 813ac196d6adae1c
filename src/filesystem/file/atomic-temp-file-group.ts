import { DISPOSE } from '../../core/dispose.js';
import { closeAll } from '../../core/loop/close.js';
import { STATE } from '../../core/state.js';
import { LogicException } from '../../exceptions/logic-exception.js';
import { textSettings, type TextOptions } from '../io/text-stream.js';
import { node } from '../node.js';
import { checkPath } from '../paths.js';
import { AtomicTempFileObject, prepareCommit, resolveTarget } from './atomic-temp-file-object.js';

/**
 * Holds many atomic files open by their targets' paths, for splitting one file into several.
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
  /** The real path of each absolute path asked for, which spares `open` its system calls. */
  readonly #targets = new Map<string, string>();
  readonly #options: TextOptions | undefined;

  /** @param options For every file of the group. */
  constructor(options?: TextOptions) {
    textSettings(options);
    this.#options = options;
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
    const absolute = node('path').resolve(checkPath(path));
    const target = this.#targets.get(absolute) ?? resolveTarget(path);
    const file = this.#files.get(target) ?? new AtomicTempFileObject(target, this.#options);
    this.#targets.set(absolute, target);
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
      else if (!file[STATE].bytes().isClosed) prepareCommit(file, target);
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
}
