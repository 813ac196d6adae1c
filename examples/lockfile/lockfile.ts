import { readFileSync } from 'node:fs';
import { UnexpectedValueException } from 'spl-ts';

/**
 * An installed package, linked to the installed packages that it depends on.
 */
export interface Package {
  label: string;
  dependencies: Package[];
}

/** A project and everything installed for it. */
export interface Lockfile {
  root: Package;
  packages: Package[];
}

type Entry = Record<string, unknown>;

const SECTIONS = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'peerDependencies',
];

const isEntry = (value: unknown): value is Entry =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads a `package-lock.json` of version 1, 2 or 3. */
export function readLockfile(path: string): Lockfile {
  const json = parse(path);
  if (!isEntry(json) || !('lockfileVersion' in json)) {
    throw new UnexpectedValueException(
      `${path} is not a package-lock.json: it has no lockfileVersion`,
    );
  }
  const entries = new Map(
    isEntry(json.packages) ? Object.entries(json.packages) : flatten(json, ''),
  );
  if (!entries.has('')) entries.set('', {});

  const packages = new Map<string, Package>();
  for (const [folder, entry] of entries) {
    if (!isEntry(entry)) {
      throw new UnexpectedValueException(
        `${path} has a broken entry for "${folder}"`,
      );
    }
    if (entry.link) continue;
    const name =
      entry.name ?? (folder ? folder.split('node_modules/').at(-1) : json.name);
    const label = [name ?? 'project', entry.version].filter(Boolean).join('@');
    packages.set(folder, { label, dependencies: [] });
  }

  /**
   * Finds a dependency as Node does: in the nearest `node_modules`, following
   * workspace links.
   */
  function resolve(folder: string, name: string): Package | undefined {
    const parts = folder ? folder.split('/') : [];
    for (let depth = parts.length; depth >= 0; depth--) {
      const place = [...parts.slice(0, depth), 'node_modules', name].join('/');
      const entry = entries.get(place) as Entry | undefined;
      if (entry)
        return packages.get(entry.link ? String(entry.resolved) : place);
    }
  }

  const workspaces = [...entries].filter(([, entry]) => (entry as Entry).link);
  for (const [folder, dependent] of packages) {
    const entry = entries.get(folder) as Entry;
    const names = SECTIONS.flatMap((section) =>
      Object.keys(entry[section] ?? {}),
    );
    if (!folder)
      names.push(
        ...workspaces.map(([place]) => place.replace('node_modules/', '')),
      );
    // An optional or peer dependency need not be installed.
    dependent.dependencies = [...new Set(names)]
      .sort()
      .flatMap((name) => resolve(folder, name) ?? []);
  }

  const root = packages.get('')!;
  packages.delete('');
  return { root, packages: [...packages.values()] };
}

function parse(path: string): unknown {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    const { code } = cause as { code?: string };
    const reason =
      { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }[
        code ?? ''
      ] ?? code;
    throw new UnexpectedValueException(`Cannot read ${path}: ${reason}`, {
      cause,
    });
  }
  try {
    const encoding =
      bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (cause) {
    throw new UnexpectedValueException(
      `${path} is not a package-lock.json: it is not JSON`,
      {
        cause,
      },
    );
  }
}

/**
 * Turns version 1's nested `dependencies` into the entries by folder of later
 * versions.
 */
function* flatten(entry: Entry, folder: string): Generator<[string, unknown]> {
  const installed = isEntry(entry.dependencies) ? entry.dependencies : {};
  // Version 1 does not say what the project itself asked for, so all its top
  // level stands in.
  yield [
    folder,
    {
      version: entry.version,
      dependencies: folder ? entry.requires : installed,
    },
  ];
  for (const [name, child] of Object.entries(installed)) {
    const place = `${folder && folder + '/'}node_modules/${name}`;
    if (isEntry(child)) yield* flatten(child, place);
    else yield [place, child];
  }
}
