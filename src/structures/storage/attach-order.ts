import { Slots } from '../../core/container/slots.js';

/**
 * A storage's hashes and infos in order of attachment, for its cursors.
 *
 * A `Map`'s own iterators would not do. They cannot tell their position after a removal, a new one
 * has to pass every removed entry, and a paused one keeps alive each table that the `Map` outgrows.
 */
export class AttachOrder<I> extends Slots<unknown> {
  declare infos: (I | undefined)[];
  /** The slots that have become holes, in that order. Cursors count their positions by it. */
  vacated: number[] = [];
  /** How many loops are under way. */
  loops = 0;
  /** Set once a cursor has gone through it all, which was more work than making it anew will be. */
  wasReadWhole = false;
  /** The slot of each hash, from the first time that one is looked for. */
  #index: Map<unknown, number> | undefined;

  constructor(infos: Map<unknown, I>) {
    super([...infos.keys()]);
    this.infos = [...infos.values()];
  }

  /** Whether it is cheaper to drop it than to keep it up to date. */
  get isIdle(): boolean {
    return this.wasReadWhole && this.loops === 0;
  }

  add(hash: unknown, info: I): void {
    this.#index?.set(hash, this.values.length);
    this.values.push(hash);
    this.infos.push(info);
  }

  setInfo(hash: unknown, info: I): void {
    this.infos[this.#slotOf(hash)] = info;
  }

  delete(hash: unknown): void {
    const slot = this.#slotOf(hash);
    this.#index!.delete(hash);
    this.infos[slot] = undefined;
    this.vacated.push(slot);
    this.vacate(slot);
  }

  override compact(): void {
    this.infos = this.withoutHoles(this.infos);
    this.vacated = [];
    this.#index = undefined;
    super.compact();
  }

  #slotOf(hash: unknown): number {
    this.#index ??= new Map(this.values.map((one, slot) => [one, slot]));
    return this.#index.get(hash)!;
  }
}
