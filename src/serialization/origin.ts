import { define } from './define.js';
import { hidesBehaviour } from './hiding.js';
import { plainName, type PhpKey } from './php-object.js';

/** What a PHP object had that its JavaScript form has no place for. It is needed to write it back. */
interface Origin {
  className?: string;
  caseName?: string;
  /** Whether it was read through its own `unserialize()` method. */
  isCustom?: boolean;
  /** Whether the values in its payload had numbers in the text that it was read from. */
  isCounted?: boolean;
  /** Whether the text showed that its opaque payload holds no values that references count. */
  hidesNothing?: boolean;
  /** The values of a payload that references lead into or out of, and the text around them. */
  payload?: {
    text: string | Uint8Array;
    separators: string[];
    values: unknown[];
    isInert: boolean;
  };
  /** PHP's property names in PHP's order, each with the name that it has here, or else its value. */
  members?: Map<PhpKey, { name: string } | { value: unknown }>;
}

const origins = new WeakMap<object, Origin>();

export function originOf(object: object): Origin | undefined {
  return origins.get(object);
}

export function remember(object: object, origin: Origin): void {
  origins.set(object, { ...origins.get(object), ...origin });
}

/**
 * Gives an object PHP's properties, under their plain names. One that would hide a method, or a
 * container's accessor, is only kept for writing back, so that data cannot replace behaviour.
 * `hidesBehaviour` has the exceptions.
 *
 * @throws TypeError if the object does not take a field, as a frozen one does not.
 */
export function assignMembers(
  object: object,
  given: Iterable<[PhpKey, unknown]>,
  kind: 'plain' | 'instance' | 'container',
): void {
  const members: NonNullable<Origin['members']> = new Map();
  const taken = new Set<string>();
  for (const [key, value] of given) {
    const name = kind === 'plain' ? String(key) : plainName(String(key));
    const hides = kind !== 'plain' && hidesBehaviour(object, name, kind === 'container');
    if (hides || taken.has(name) || key instanceof Uint8Array) {
      members.set(key, { value });
      continue;
    }
    define(object, name, value);
    taken.add(name);
    members.set(key, { name });
  }
  if (members.size) remember(object, { members });
}

/** An object's enumerable properties, under the names and in the order that it came with. */
export function membersOf(object: object): Map<PhpKey, unknown> {
  const own = new Map(Object.entries(object));
  const members = new Map<PhpKey, unknown>();
  for (const [key, member] of origins.get(object)?.members ?? []) {
    if ('value' in member) members.set(key, member.value);
    else if (own.has(member.name)) members.set(key, own.get(member.name));
    if ('name' in member) own.delete(member.name);
  }
  for (const [name, value] of own) members.set(name, value);
  return members;
}
