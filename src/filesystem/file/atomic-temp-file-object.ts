import { STATE } from '../../core/state.js';
import { checkOptions, type OrUndefined } from '../../core/values/check-options.js';
import { checkRange } from '../../core/values/checks.js';
import { ByteStream } from '../io/byte-stream.js';
import { FileDevice } from '../io/file-device.js';
import type { TextOptions } from '../io/text-stream.js';
import { attempt, node, probe } from '../node.js';
import { renameOver } from './rename.js';
import { notRegular, resolveTarget } from './resolve-target.js';
import { OPENED, SplFileObject } from './spl-file-object.js';

/** The options of an atomic write. */
export interface AtomicOptions extends TextOptions {
  /** The exact permissions to commit with, such as `0o600`. By default, those of the target. */
  permissions?: number;
}

/**
 * Replaces a file all at once. It writes to a hidden file beside the target, and `commit()` renames
 * that into place. Until then, whatever happens to the process, the target is as it was.
 *
 * @example
 * ```ts
 * const settings = new AtomicTempFileObject('settings.json');
 * settings.fwrite('{}');
 * new SplFileInfo('settings.json').isFile(); // => false
 * settings.commit();
 * new SplFileInfo('settings.json').getSize(); // => 2
 * ```
 */
export class AtomicTempFileObject<V = string> extends SplFileObject<V> {
  readonly #target: string;
  readonly #permissions: number | undefined;
  #isCommitted = false;

  /** @throws LogicException if the target is there, and is not a regular file. */
  constructor(target: string, options?: OrUndefined<AtomicOptions>) {
    const permissions = permissionsOf(checkOptions(options));
    const destination = resolveTarget(target);
    const existing = probe((fs) => fs.statSync(destination));
    if (existing && !existing.isFile()) throw notRegular(target);

    const path = node('path');
    const name = `.${path.basename(destination).slice(0, 40)}.${node('crypto').randomUUID()}.tmp`;
    const scratch = path.join(path.dirname(destination), name);
    const open = () => {
      // What replaces a file may be secret, so it is private until it takes its permissions.
      const isPrivate = existing || permissions !== undefined;
      const device = FileDevice.open(scratch, 'wx+', isPrivate ? 0o600 : 0o666);
      device.handle.scratch = scratch;
      return new ByteStream(device, { reads: true, writes: true, appends: false });
    };
    super(scratch, 'x+', { ...options, [OPENED]: open } as TextOptions);
    this.#target = destination;
    this.#permissions = permissions;
  }

  /** The absolute path of the file to replace, with links followed. */
  getTargetPathname(): string {
    return this.#target;
  }

  /** Whether the target has been replaced. */
  isCommitted(): boolean {
    return this.#isCommitted;
  }

  /**
   * Syncs the content to disk, gives it its permissions, renames it over the target, and
   * closes it. If it fails, the target is as it was and the content is still here.
   */
  commit(): void {
    const { handle, name } = prepareCommit(this, this.#target, this.#permissions);
    renameOver(name, this.#target);
    handle.scratch = undefined;
    this.#isCommitted = true;
    this.close();

    // Syncing the folder makes the rename itself last. Not every system can.
    probe((fs) => {
      const folder = fs.openSync(node('path').dirname(name), 'r');
      probe(() => fs.fsyncSync(folder));
      fs.closeSync(folder);
    });
  }
}

/** Does all of a commit that can be done without touching the target. */
export function prepareCommit(
  file: AtomicTempFileObject<unknown>,
  target: string,
  permissions: number | undefined,
): FileDevice {
  const device = deviceOf(file);
  const { fd } = device;
  const existing = probe((fs) => fs.statSync(target));
  attempt(`Cannot replace ${target}`, (fs) => {
    // Only a privileged process may give a file away, but any may keep one of its own groups.
    if (existing) probe(() => fs.fchownSync(fd, -1, existing.gid));
    if (existing) probe(() => fs.fchownSync(fd, existing.uid, -1));
    const mode = permissions ?? existing?.mode;
    if (mode !== undefined) fs.fchmodSync(fd, mode & 0o7777);
    fs.fsyncSync(fd);
  });
  return device;
}

/** The hidden file that holds the content. */
export function deviceOf(file: AtomicTempFileObject<unknown>): FileDevice {
  return file[STATE].bytes().device as FileDevice;
}

/** @throws ValueError unless the option is missing, or is a file's mode. */
export function permissionsOf(options: AtomicOptions | undefined): number | undefined {
  const permissions = options?.permissions;
  return permissions === undefined ? undefined : checkRange('permissions', permissions, 0, 0o7777);
}
