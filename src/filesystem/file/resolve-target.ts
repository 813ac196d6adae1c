import { LogicException } from '../../exceptions/logic-exception.js';
import { ValueError } from '../../exceptions/value-error.js';
import { readLink, readRealPath } from '../entry.js';
import { attempt, node, probe } from '../node.js';
import { checkPath, isSeparator } from '../paths.js';
import { hasRawBytes } from '../raw-names.js';

/** As many links in a row as Linux follows. */
const MAX_LINKS = 40;

/**
 * The file that writing to `target` would change, so that a link to it stays a link.
 *
 * No path is tidied as text: `link/..` is the parent of what the link points at, which only the
 * system knows.
 *
 * @throws ValueError if the file's path is not UTF-8.
 */
export function resolveTarget(target: string): string {
  const path = node('path');
  let next = checkPath(target);
  // A link may point at a file that is not there yet, which `realpath` would refuse.
  for (let links = 0; links <= MAX_LINKS; links++) {
    if (isSeparator(next.at(-1))) throw notRegular(target);
    const folder = attempt(`Failed to open ${target}`, () => readRealPath(path.dirname(next)));
    const name = path.basename(next);
    if (name === '.' || name === '..') throw notRegular(target);
    const place = path.join(folder, name);
    const link = probe(() => readLink(place));
    if (link === undefined) return checkDestination(target, place);
    next = path.isAbsolute(link) ? link : folder + path.sep + link;
  }
  throw new LogicException(`Cannot replace ${target}: its links form a loop`);
}

function checkDestination(target: string, destination: string): string {
  if (!hasRawBytes(destination)) return destination;
  throw new ValueError(
    `Cannot replace ${target}: it leads to ${JSON.stringify(destination)}, which is not UTF-8; ` +
      'rename that, or open it with SplFileObject',
  );
}

/** The error for a target that is a folder, a pipe or a device. */
export function notRegular(target: string): Error {
  return new LogicException(`Cannot replace ${target}, which is not a regular file`);
}
