/** A file that can give up its descriptor, and opens itself again when it is next used. */
interface Reopenable {
  releaseDescriptor(): void;
}

/** How many files of a pool are open at once. Systems allow a process 256 or more. */
const MAX_OPEN = 32;

/** Lets any number of files share a few descriptors. */
export class DescriptorPool {
  /** In the order in which they were opened. */
  readonly #open = new Set<Reopenable>();

  /** Notes that a file is open, and releases the oldest's descriptor if that makes too many. */
  add(file: Reopenable): void {
    this.#open.add(file);
    if (this.#open.size <= MAX_OPEN) return;
    const [oldest] = this.#open;
    this.#open.delete(oldest);
    oldest.releaseDescriptor();
  }

  delete(file: Reopenable): void {
    this.#open.delete(file);
  }
}
