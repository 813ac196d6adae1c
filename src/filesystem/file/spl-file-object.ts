// Two classes share this file because each builds the other, and one extends the other: in two
// files they would import each other. Both are thin; the work is done in the modules they import.

import { uncloneable } from '../../core/clone.js';
import { DISPOSE } from '../../core/dispose.js';
import type { RecursiveIterator, SeekableIterator } from '../../core/interfaces.js';
import { entriesOf, keysOf, valuesOf } from '../../core/loop/loop.js';
import { cursorOf } from '../../core/loop/to-cursor.js';
import { STATE } from '../../core/state.js';
import { checkOptions, unlessKey, type OrUndefined } from '../../core/values/check-options.js';
import {
  checkCount,
  checkFlags,
  checkInteger,
  checkRange,
  checkString,
} from '../../core/values/checks.js';
import { wrongType } from '../../core/values/describe.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { asInPhp, cellText, joinFields, type PutCsvOptions } from '../csv/csv-format.js';
import { CsvParser } from '../csv/csv-parser.js';
import { SEEK_CUR, SEEK_END, SEEK_SET, type ByteStream } from '../io/byte-stream.js';
import type { FileStat } from '../io/device.js';
import { open } from '../io/open.js';
import { writeToStandardOutput } from '../io/standard-output.js';
import { textSettings, TextStream, type TextOptions } from '../io/text-stream.js';
import { writeRecords } from '../io/write-records.js';
import { dirname } from '../paths.js';
import { AbstractFileInfo, ENTRY } from './abstract-file-info.js';
import { copyInfo } from './copy-info.js';
import { checkControl, controlWith, putOptions } from './csv-arguments.js';
import { LineCursor } from './line-cursor.js';
import { scanner, type Scanned } from './scan.js';

/** Copies the info class and the file class of one file info to another. */
export const PASS_CLASSES_TO: unique symbol = Symbol();
/** An option that supplies a stream which is open already. */
export const OPENED: unique symbol = Symbol();

/** `SplFileInfo` or a subclass of it. */
export type InfoClass<T extends SplFileInfo = SplFileInfo> = new (filename: string) => T;
/** `SplFileObject` or a subclass of it. */
export type FileClass = new (
  filename: string,
  mode: string,
  options?: TextOptions,
) => SplFileObject<unknown>;

/**
 * A path, and what the system knows about it. Making one touches no file.
 *
 * @example
 * ```ts
 * const info = new SplFileInfo('photos/cat.jpeg');
 * [info.getPath(), info.getExtension(), info.isFile()]; // => ['photos', 'jpeg', false]
 * ```
 */
export class SplFileInfo extends AbstractFileInfo {
  #infoClass: InfoClass | undefined;
  #fileClass: FileClass | undefined;

  /** A new file info for the same path. */
  getFileInfo<T extends SplFileInfo = SplFileInfo>(type?: InfoClass<T>): T {
    const entry = this[ENTRY];
    // Only a subclass's constructor can want the path. Sparing its check speeds up a walk.
    const info = this.#create(type || this.#infoClass ? entry.pathname : '', type);
    info[ENTRY] = entry;
    return info;
  }

  /** A file info for the parent folder, or `undefined` if the path is empty. */
  getPathInfo<T extends SplFileInfo = SplFileInfo>(type?: InfoClass<T>): T | undefined {
    const { pathname } = this[ENTRY];
    return pathname ? this.#create(dirname(pathname), type) : undefined;
  }

  /** Opens the file, as `new SplFileObject` does. */
  openFile<V = string>(mode = 'r', options?: OrUndefined<TextOptions>): SplFileObject<V> {
    options = unlessKey(options, arguments.length);
    // Checked here, since a subclass's constructor may not pass them up.
    fileOptions(options);
    const File = this.#fileClass ?? SplFileObject;
    return new File(this[ENTRY].pathname, mode, options) as SplFileObject<V>;
  }

  /** Chooses the class of the file infos that this object makes: a Factory Method. */
  setInfoClass(type: InfoClass = SplFileInfo): void {
    this.#infoClass = checkClass(type, SplFileInfo);
  }

  /** Chooses the class that `openFile` makes. */
  setFileClass(type: FileClass = SplFileObject): void {
    this.#fileClass = checkClass(type, SplFileObject);
  }

  /**
   * A shallow copy of the same class, with the same public fields, info class and file class. A
   * subclass with `#private` fields overrides this method to copy them.
   */
  clone(): this {
    const copy = copyInfo(this, SplFileInfo, this[ENTRY].pathname);
    copy[ENTRY] = this[ENTRY];
    return this[PASS_CLASSES_TO](copy);
  }

  /** @internal */
  [PASS_CLASSES_TO]<T extends SplFileInfo>(other: T): T {
    other.#infoClass = this.#infoClass;
    other.#fileClass = this.#fileClass;
    return other;
  }

  #create<T extends SplFileInfo>(path: string, type?: InfoClass<T>): T {
    const Info = type ? checkClass(type, SplFileInfo) : (this.#infoClass ?? SplFileInfo);
    return this[PASS_CLASSES_TO](new Info(path) as T);
  }
}

function checkClass<T extends object>(type: T, base: abstract new (path: string) => object): T {
  if (type === base || (type as { prototype?: object })?.prototype instanceof base) return type;
  throw wrongType('The class', `${base.name} or a subclass of it`, type);
}

/** PHP has `useIncludePath` in the place of the options. There is no such path, so it has no effect. */
function fileOptions(options: TextOptions | boolean | undefined): TextOptions | undefined {
  return typeof options === 'boolean' ? undefined : checkOptions(options);
}

/**
 * An open file, and an iterator over its lines or CSV records. It streams, so the file may be of any
 * size. With `READ_CSV`, say `SplFileObject<string[]>`.
 *
 * A failed system call is a `RuntimeException`, with the system's error as its `cause`.
 *
 * @example
 * ```ts
 * const file = new SplFileObject('notes.txt', 'w+');
 * file.fwrite('one\ntwo\n');
 * file.setFlags(SplFileObject.DROP_NEW_LINE);
 * [...file]; // => ['one', 'two']
 * file.close();
 * ```
 */
export class SplFileObject<V = string>
  extends SplFileInfo
  implements RecursiveIterator<V, number>, SeekableIterator<V, number>, Iterable<V>
{
  /** Drop the line break from each line. */
  static readonly DROP_NEW_LINE = 1;
  /** Read an element on moving to it, rather than when it is asked for. */
  static readonly READ_AHEAD = 2;
  /** Pass over empty lines. */
  static readonly SKIP_EMPTY = 4;
  /** Give CSV records instead of lines. */
  static readonly READ_CSV = 8;

  readonly #input: TextStream;
  readonly #cursor: LineCursor;

  /**
   * @param filename A path, or `php://memory`, `temp`, `stdin`, `stdout` or `stderr`.
   * @param mode As for `fopen`: `r`, `w`, `a`, `x` or `c`, with `+` to both read and write.
   * @throws LogicException if the path is a folder.
   */
  constructor(filename: string, mode = 'r', options?: OrUndefined<TextOptions>) {
    super(filename);
    const settings = textSettings(fileOptions(options));
    const opened = (options as { [OPENED]?: () => ByteStream })?.[OPENED];
    this.#input = new TextStream(opened?.() ?? open(filename, mode), settings);
    this.#cursor = new LineCursor(this.#input, {
      isOverridden: () => this.getCurrentLine !== SplFileObject.prototype.getCurrentLine,
      read: () => this.getCurrentLine(),
    });
  }

  rewind(): void {
    this.#cursor.rewind();
  }

  valid(): boolean {
    return this.#cursor.valid();
  }

  /** @throws UnexpectedValueException if the line is not valid in the file's encoding. */
  current(): V {
    return this.#cursor.current() as V;
  }

  /** The number of the element, from 0. */
  key(): number {
    return this.#cursor.key();
  }

  next(): void {
    this.#cursor.next();
  }

  /** Moves to an element, by reading from the start. */
  seek(line: number): void {
    this.#cursor.seek(checkCount('Line', line));
  }

  /** Always false. */
  hasChildren(): boolean {
    return false;
  }

  /** Always `undefined`. */
  getChildren(): undefined {
    return undefined;
  }

  /** Whether there is nothing more to read. A file that is only written never is at its end. */
  eof(): boolean {
    return this.#cursor.atEnd();
  }

  /** Reads a line. @throws RuntimeException at the end. */
  fgets(): string {
    return this.#cursor.takeLine(true);
  }

  /** The same as `fgets`. Override it to supply the lines of `current()`, unless they are CSV. */
  getCurrentLine(): string {
    return this.#cursor.takeLine(true);
  }

  /** Reads one character, or gives `undefined` at the end. */
  fgetc(): string | undefined {
    return this.#cursor.takeChar();
  }

  /** Reads up to `length` bytes as text. It stops short of a character that would be split. */
  fread(length: number): string {
    return this.#input.readChars(checkRange('Length', length, 1));
  }

  /** Reads up to `length` bytes as they are. */
  freadBytes(length: number): Uint8Array {
    const stream = this.#input.bytes();
    const bytes = stream.peek(checkRange('Length', length, 1)).slice(0, length);
    stream.skip(bytes.length);
    this.#input.line = NaN;
    return bytes;
  }

  /** Reads a line and parses it by a `scanf` format. An empty line gives `undefined`. */
  fscanf(format: string): Scanned[] | undefined {
    return scanner(format)(this.#cursor.takeLine(false));
  }

  /** Reads a CSV record: `[]` for a blank line, and `undefined` at the end. */
  fgetcsv(separator?: string, enclosure?: string, escape?: string): string[] | undefined {
    const { parser } = this.#cursor;
    const control = controlWith(parser.control, separator, enclosure, escape);
    return this.#cursor.takeRecord(
      control === parser.control ? parser : new CsvParser(this.#input, control),
    );
  }

  /** Copies the rest of the file to standard output, waiting for its reader, and returns the size. */
  fpassthru(): number {
    const start = this.ftell();
    while (this.#input.bytes().peek(1).length) writeToStandardOutput(this.freadBytes(2 ** 16));
    return this.ftell() - start;
  }

  /** Writes text or bytes, or their first `length` bytes, and returns how many. */
  fwrite(data: string | Uint8Array, length?: number): number {
    if (typeof data !== 'string' && !ArrayBuffer.isView(data)) {
      throw wrongType('Data', 'a string or a Uint8Array', data);
    }
    let bytes =
      typeof data === 'string'
        ? this.#input.encode(data)
        : new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    if (length != null) bytes = bytes.subarray(0, Math.max(checkInteger('Length', length), 0));
    this.#input.bytes().write(bytes);
    this.#input.line = NaN;
    return bytes.length;
  }

  /**
   * Writes a CSV record as PHP does, and returns the number of bytes. With `escapeFormulas`, a cell
   * that a spreadsheet would run is kept as text. A write that fails leaves no part of the record.
   */
  fputcsv(fields: readonly unknown[], options?: OrUndefined<PutCsvOptions>): number;
  fputcsv(
    fields: readonly unknown[],
    separator?: string,
    enclosure?: string,
    escape?: string,
    eol?: string,
  ): number;
  fputcsv(
    fields: readonly unknown[],
    first?: string | PutCsvOptions,
    ...rest: (string | undefined)[]
  ): number {
    if (!Array.isArray(fields)) throw wrongType('Fields', 'an array', fields);
    const {
      separator,
      enclosure,
      escape,
      eol = '\n',
      escapeFormulas = false,
    } = putOptions(first, rest);
    const cells = Array.from(fields, (field) => cellText(asInPhp(field), escapeFormulas));
    const control = controlWith(this.#cursor.parser.control, separator, enclosure, escape);
    const line = joinFields(cells, control, ' \t') + checkString('eol', eol);
    const length = writeRecords(this.#input.bytes(), [line], (text) => this.#input.encode(text));
    this.#input.line = NaN;
    return length;
  }

  /** The position, in bytes. */
  ftell(): number {
    return this.#input.tell();
  }

  /** Moves to a byte, and returns 0. @throws RuntimeException if that is before the start. */
  fseek(offset: number, whence: number = SEEK_SET): number {
    let position = checkInteger('Offset', offset);
    if (checkRange('Whence', whence, SEEK_SET, SEEK_END) === SEEK_CUR)
      position += this.#input.tell();
    if (whence === SEEK_END) position += this.#input.bytes().device.stat().size;
    if (position < 0)
      throw new RuntimeException(`Cannot seek to byte ${position} of ${this.#input.name}`);
    this.#input.seek(position);
    this.#cursor.forget();
    return 0;
  }

  /** Cuts or pads the file to a size. The position stays. */
  ftruncate(size: number): void {
    this.#input.bytes().truncate(checkRange('Size', size, 0));
  }

  /** Writes are not buffered, so this only checks that the file is open. */
  fflush(): void {
    void this.#input.bytes().device;
  }

  /** What the system knows about the open file. */
  fstat(): FileStat {
    return this.#input.bytes().device.stat();
  }

  /** The flags in force. */
  getFlags(): number {
    return this.#cursor.flags;
  }

  /** @throws ValueError for an unknown flag. */
  setFlags(flags: number): void {
    this.#cursor.flags = checkFlags(flags, 15);
  }

  /** The length set by `setMaxLineLen`, or 0. */
  getMaxLineLen(): number {
    return this.#cursor.maxLineLength;
  }

  /** Breaks lines after this many bytes; 0 lifts the limit. CSV records are never broken. */
  setMaxLineLen(maxLength: number): void {
    this.#cursor.maxLineLength = checkRange('Max line length', maxLength, 0);
  }

  /** The separator, the enclosure and the escape character. */
  getCsvControl(): [separator: string, enclosure: string, escape: string] {
    const { separator, enclosure, escape } = this.#cursor.parser.control;
    return [separator, enclosure, escape];
  }

  /** Sets the characters for CSV. Unlike PHP's, the default is to have no escape character. */
  setCsvControl(separator = ',', enclosure = '"', escape = ''): void {
    this.#cursor.parser = new CsvParser(this.#input, checkControl(separator, enclosure, escape));
  }

  /** The current line. */
  override toString(): string {
    return this.#cursor.text();
  }

  /** @throws Error always, as in PHP: a copy would share the open file. Use `openFile()`. */
  override clone(): this {
    throw uncloneable(this);
  }

  /** Closes the file. Any later use of it is a `LogicException`; closing again does nothing. */
  close(): void {
    this.#cursor.forget();
    this.#input.bytes().close();
  }

  /** Closes the file, at the end of a `using` block. */
  [DISPOSE](): void {
    this.close();
  }

  [Symbol.iterator](): IteratorObject<V, undefined> {
    return this.values();
  }

  /** The lines or records, from the start. The file stays open afterwards. */
  values(): IteratorObject<V, undefined> {
    return valuesOf(cursorOf(this));
  }

  /** Their numbers. */
  keys(): IteratorObject<number, undefined> {
    return keysOf(cursorOf(this));
  }

  /** Pairs of number and line or record. */
  entries(): IteratorObject<[number, V], undefined> {
    return entriesOf(cursorOf(this));
  }

  /** @internal */
  get [STATE](): TextStream {
    return this.#input;
  }
}
