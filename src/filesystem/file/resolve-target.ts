import { LogicException } from '../../exceptions/logic-exception.js';
import { attempt, node, probe } from '../node.js';
import { checkPath, isSeparator } from '../paths.js';

/** As many links in a row as Linux follows. */
const MAX_LINKS = 40;

/**
 * The file that writing to `target` would change, so that a link to it stays a link.
 *
 * No path is tidied as text: `link/..` is the parent of what the link points at, which only the
 * system knows.
 */
export function resolveTarget(target: string): string {
  const path = node('path');
  let next = checkPath(target);
  // A link may point at a file that is not there yet, which `realpath` would refuse.
  for (let links = 0; links <= MAX_LINKS; links++) {
    if (isSeparator(next.at(-1))) throw notRegular(target);
    const folder = attempt(`Failed to open ${target}`, (fs) =>
      fs.realpathSync.native(path.dirname(next)),
    );
    const name = path.basename(next);
    if (name === '.' || name === '..') throw notRegular(target);
    const place = path.join(folder, name);
    const link = probe((fs) => fs.readlinkSync(place));
    if (link === undefined) return place;
    next = path.isAbsolute(link) ? link : folder + path.sep + link;
  }
  throw new LogicException(`Cannot replace ${target}: its links form a loop`);
}

/** The error for a target that is a folder, a pipe or a device. */
export function notRegular(target: string): Error {
  return new LogicException(`Cannot replace ${target}, which is not a regular file`);
}
