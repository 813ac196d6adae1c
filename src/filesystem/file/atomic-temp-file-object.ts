import { STATE } from '../../core/state.js';
import { LogicException } from '../../exceptions/logic-exception.js';
import { ByteStream } from '../io/byte-stream.js';
import { FileDevice } from '../io/file-device.js';
import type { TextOptions } from '../io/text-stream.js';
import { attempt, node, probe } from '../node.js';
import { checkPath } from '../paths.js';
import { OPENED, SplFileObject } from './spl-file-object.js';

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
  #isCommitted = false;

  /** @throws LogicException if the target is there, and is not a regular file. */
  constructor(target: string, options?: TextOptions) {
    const destination = resolveTarget(target);
    const existing = probe((fs) => fs.statSync(destination));
    if (existing && !existing.isFile()) {
      throw new LogicException(`Cannot replace ${target}, which is not a regular file`);
    }

    const path = node('path');
    const name = `.${path.basename(destination).slice(0, 40)}.${node('crypto').randomUUID()}.tmp`;
    const scratch = path.join(path.dirname(destination), name);
    const open = () => {
      // What replaces a file may be secret, so it is private until it takes that file's permissions.
      const device = FileDevice.open(scratch, 'wx+', existing ? 0o600 : 0o666);
      device.handle.scratch = scratch;
      return new ByteStream(device, { reads: true, writes: true, appends: false });
    };
    super(scratch, 'x+', { ...options, [OPENED]: open } as TextOptions);
    this.#target = destination;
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
   * Syncs the content to disk, gives it the target's permissions, renames it over the target, and
   * closes it. If it fails, the target is as it was and the content is still here.
   */
  commit(): void {
    const { handle, name } = prepareCommit(this, this.#target);
    attempt(`Cannot replace ${this.#target}`, (fs) => fs.renameSync(name, this.#target));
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
export function prepareCommit(file: AtomicTempFileObject<unknown>, target: string): FileDevice {
  const device = file[STATE].bytes().device as FileDevice;
  const { fd } = device.handle;
  const existing = probe((fs) => fs.statSync(target));
  attempt(`Cannot replace ${target}`, (fs) => {
    // Only a privileged process may give a file away, but any may keep one of its own groups.
    if (existing) probe(() => fs.fchownSync(fd, -1, existing.gid));
    if (existing) probe(() => fs.fchownSync(fd, existing.uid, -1));
    if (existing) fs.fchmodSync(fd, existing.mode & 0o7777);
    fs.fsyncSync(fd);
  });
  return device;
}

/** The file that writing to `target` would change, so that a link to it stays a link. */
export function resolveTarget(target: string): string {
  checkPath(target);
  const path = node('path');
  // A link may point at a file that is not there yet, which `realpath` would refuse.
  for (let hops = 0; hops < 40; hops++) {
    const folder = path.dirname(target);
    const realFolder = probe((fs) => fs.realpathSync.native(folder)) ?? path.resolve(folder);
    const place = path.join(realFolder, path.basename(target));
    const link = probe((fs) => fs.readlinkSync(place));
    if (link === undefined) return place;
    target = path.resolve(realFolder, link);
  }
  throw new LogicException(`Cannot replace ${target}: its links form a loop`);
}
