import { engineClass } from "../../core/declare";
import { RefCounted } from "../../core/godot-object";
import type { PackedByteArray } from "../../variant/packed-arrays";
import type { float, int } from "../../variant/variant-type";
import { currentProject } from "../current-project";
import { ByteBuffer } from "./byte-buffer";
import { ERR_FILE_EOF, ERR_INVALID_PARAMETER, OK } from "../../core/error-codes";
import { checkWritable, commitSoon, kindAt, readFile, storePathOf } from "./script-files";

let openError = OK;

/** Reads and writes a file under `res://` or `user://`. A write shows at once, and reaches the disk just after. */
@engineClass({ abstract: true })
export class FileAccess extends RefCounted {
  /** Opens a file that exists, for reading. */
  static readonly READ = 1;
  /** Makes or empties a file, for writing. */
  static readonly WRITE = 2;
  /** Opens a file that exists, for both. */
  static readonly READ_WRITE = 3;
  /** Makes or empties a file, for both. */
  static readonly WRITE_READ = 7;

  /** Whether numbers have their highest byte first. */
  bigEndian = false;
  #path = "";
  #mode = 0;
  #buffer = new ByteBuffer();
  #write: ((bytes: Uint8Array) => void) | undefined;
  #isDirty = false;

  /** Opens a file, or gives null, and then `getOpenError` says why. A new file's folder must exist. */
  static open(path: string, flags: int): FileAccess | null {
    const { READ, WRITE, READ_WRITE, WRITE_READ } = FileAccess;
    const empties = flags === WRITE || flags === WRITE_READ;
    const reads = flags === READ || flags === READ_WRITE;
    const found = reads ? readFile(path) : empties ? checkWritable(path) : ERR_INVALID_PARAMETER;
    openError = typeof found === "number" ? found : OK;
    if (openError !== OK) return null;
    const [file, stored, { files }] = [new FileAccess(), storePathOf(path)!, currentProject()];
    file.#path = path;
    file.#mode = flags;
    file.#write = (bytes) => files.now.write(stored, bytes);
    if (typeof found === "number") file.#markDirty();
    else file.#buffer = new ByteBuffer(found.slice());
    return file;
  }

  /** The error code of the last `open`, `getFileAsString` or `getFileAsBytes`. */
  static getOpenError(): int {
    return openError;
  }

  /** Whether there is a file at a path. */
  static fileExists(path: string): boolean {
    return kindAt(storePathOf(path)) === "file";
  }

  /** A whole file as UTF-8 text. Empty if it cannot be read. */
  static getFileAsString(path: string): string {
    return FileAccess.open(path, FileAccess.READ)?.getAsText() ?? "";
  }

  /** A whole file's bytes. Empty if it cannot be read. */
  static getFileAsBytes(path: string): PackedByteArray {
    const file = FileAccess.open(path, FileAccess.READ);
    return file?.getBuffer(file.getLength()) ?? [];
  }

  /** Passes on what has been written. That also happens by itself, once the running code has finished. */
  flush(): void {
    if (!this.#isDirty) return;
    this.#isDirty = false;
    this.#write?.(this.#buffer.bytes.slice());
  }

  /** Flushes the file, and ends its use. */
  close(): void {
    this.flush();
    this.#mode = 0;
  }

  /** Whether it has not been closed. */
  isOpen(): boolean {
    return this.#mode !== 0;
  }

  /** The path that it was opened by. */
  getPath(): string {
    return this.#path;
  }

  /** The size in bytes. */
  getLength(): int {
    return this.#buffer.bytes.length;
  }

  /** The offset of the next read or write. */
  getPosition(): int {
    return this.#buffer.position;
  }

  /** Moves to an offset from the start. */
  seek(position: int): void {
    this.#buffer.seek(position);
  }

  /** Moves to an offset from the end: 0 or less. */
  seekEnd(position: int = 0): void {
    this.seek(this.getLength() + position);
  }

  /** Whether a read has gone past the end. To stop at the end, compare `getPosition` with `getLength`. */
  eofReached(): boolean {
    return this.#buffer.isPastEnd;
  }

  /** `ERR_FILE_EOF` once a read has gone past the end, or else `OK`. */
  getError(): int {
    return this.eofReached() ? ERR_FILE_EOF : OK;
  }

  /** The whole file as UTF-8 text, wherever the position is. */
  getAsText(skipCr = false): string {
    const text = new TextDecoder().decode(this.#reading().bytes);
    return skipCr ? text.replaceAll("\r", "") : text;
  }

  /** The next line, without its line end. */
  getLine(): string {
    return new TextDecoder().decode(this.#reading().readUntil(0x0a)).replace(/\r$/, "");
  }

  /** The next row of comma-separated values. A quoted value may hold delimiters, line ends and doubled quotes. */
  getCsvLine(delimiter = ","): string[] {
    let line = this.getLine();
    while (line.split('"').length % 2 === 0 && !this.eofReached()) line += `\n${this.getLine()}`;
    const values = [""];
    for (const [at, part] of line.split(/"((?:[^"]|"")*)"/).entries()) {
      const [first, ...rest] = at % 2 ? [part.replaceAll('""', '"')] : part.split(delimiter);
      values.push(values.pop() + first, ...rest);
    }
    return values;
  }

  /** The next bytes; fewer at the end of the file. */
  getBuffer(length: int): PackedByteArray {
    return Array.from(this.#reading().read(length));
  }

  /** The next byte. */
  get8(): int {
    return this.#next(1).getUint8(0);
  }

  /** The next 2 bytes, unsigned. */
  get16(): int {
    return this.#next(2).getUint16(0, !this.bigEndian);
  }

  /** The next 4 bytes, unsigned. */
  get32(): int {
    return this.#next(4).getUint32(0, !this.bigEndian);
  }

  /** The next 8 bytes, signed. A `bigint` if a number cannot hold it. */
  get64(): int | bigint {
    const value = this.#next(8).getBigInt64(0, !this.bigEndian);
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }

  /** The next 4 bytes, as a float. */
  getFloat(): float {
    return this.#next(4).getFloat32(0, !this.bigEndian);
  }

  /** The next 8 bytes, as a float. */
  getDouble(): float {
    return this.#next(8).getFloat64(0, !this.bigEndian);
  }

  /** Text that `storePascalString` wrote. */
  getPascalString(): string {
    return new TextDecoder().decode(this.#reading().read(this.get32()));
  }

  /** Writes bytes. Like every `store…` method, it gives true, and throws if the file is not open for writing. */
  storeBuffer(buffer: ArrayLike<number>): boolean {
    this.#require(FileAccess.WRITE, "writing").write(buffer);
    this.#markDirty();
    return true;
  }

  /** Writes text as UTF-8. */
  storeString(text: string): boolean {
    return this.storeBuffer(new TextEncoder().encode(text));
  }

  /** Writes text and a line end. */
  storeLine(line: string): boolean {
    return this.storeString(`${line}\n`);
  }

  /** Writes a row of comma-separated values, quoting those that need it. */
  storeCsvLine(values: readonly string[], delimiter = ","): boolean {
    const spell = (value: string): string =>
      /["\r\n]/.test(value) || value.includes(delimiter) ? `"${value.replaceAll('"', '""')}"` : value;
    return this.storeLine(values.map(spell).join(delimiter));
  }

  /** Writes text after its length in bytes. */
  storePascalString(text: string): boolean {
    const bytes = new TextEncoder().encode(text);
    return this.store32(bytes.length) && this.storeBuffer(bytes);
  }

  /** Writes an int as 1 byte. */
  store8(value: int): boolean {
    return this.storeBuffer([value]);
  }

  /** Writes an int as 2 bytes. */
  store16(value: int): boolean {
    return this.#put(2, (view) => view.setUint16(0, value, !this.bigEndian));
  }

  /** Writes an int as 4 bytes. */
  store32(value: int): boolean {
    return this.#put(4, (view) => view.setUint32(0, value, !this.bigEndian));
  }

  /** Writes an int as 8 bytes. */
  store64(value: int | bigint): boolean {
    return this.#put(8, (view) => view.setBigInt64(0, BigInt(value), !this.bigEndian));
  }

  /** Writes a float as 4 bytes. */
  storeFloat(value: float): boolean {
    return this.#put(4, (view) => view.setFloat32(0, value, !this.bigEndian));
  }

  /** Writes a float as 8 bytes. */
  storeDouble(value: float): boolean {
    return this.#put(8, (view) => view.setFloat64(0, value, !this.bigEndian));
  }

  #markDirty(): void {
    if (!this.#isDirty) commitSoon(() => this.flush());
    this.#isDirty = true;
  }

  #require(mode: int, purpose: string): ByteBuffer {
    if (this.#mode & mode) return this.#buffer;
    throw new Error(`${this.#path || "The file"} is not open for ${purpose}.`);
  }

  #reading(): ByteBuffer {
    return this.#require(FileAccess.READ, "reading");
  }

  /** Past the end of the file, the bytes are zero. */
  #next(size: int): DataView {
    const bytes = new Uint8Array(size);
    bytes.set(this.#reading().read(size));
    return new DataView(bytes.buffer);
  }

  #put(size: int, fill: (view: DataView) => void): boolean {
    const bytes = new Uint8Array(size);
    fill(new DataView(bytes.buffer));
    return this.storeBuffer(bytes);
  }
}
