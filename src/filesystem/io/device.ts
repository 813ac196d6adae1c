/** What `fstat()` gives. Times are in seconds since 1970. */
export interface FileStat {
  dev: number;
  ino: number;
  mode: number;
  nlink: number;
  uid: number;
  gid: number;
  rdev: number;
  size: number;
  atime: number;
  mtime: number;
  ctime: number;
  blksize: number;
  blocks: number;
}

/** How far a write has got, for a caller that has to undo one that failed. */
export interface WriteProgress {
  /** Where it began. */
  start: number;
  written: number;
}

/** Somewhere to keep bytes: a file, or memory. It has no position of its own. */
export interface Device {
  /** What to call it in an error. */
  readonly name: string;
  /** False for a pipe or a terminal, which can only go on from where it is. */
  readonly isSeekable: boolean;
  /** Its size, if it is held in memory. */
  readonly sizeInMemory?: number | undefined;
  /** Reads what it can into `buffer`, and returns how much. 0 is the end. */
  read(buffer: Uint8Array, position: number): number;
  write(bytes: Uint8Array, position: number, progress?: WriteProgress): void;
  truncate(size: number): void;
  stat(): FileStat;
  close(): void;
}
