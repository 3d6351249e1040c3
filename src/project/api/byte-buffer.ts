/** Bytes with a position, which grow as they are written. */
export class ByteBuffer {
  position = 0;
  /** Whether a read since the last seek wanted more than there was. */
  isPastEnd = false;
  #space: Uint8Array;
  #length: number;

  constructor(bytes: Uint8Array = new Uint8Array()) {
    this.#space = bytes;
    this.#length = bytes.length;
  }

  /** A view of the content. */
  get bytes(): Uint8Array {
    return this.#space.subarray(0, this.#length);
  }

  seek(position: number): void {
    if (!Number.isInteger(position) || position < 0)
      throw new RangeError(`A position in a file is a whole number from 0 up, not ${position}.`);
    this.position = position;
    this.isPastEnd = false;
  }

  read(count: number): Uint8Array {
    const bytes = this.bytes.subarray(this.position, this.position + Math.max(count, 0));
    this.position += bytes.length;
    this.isPastEnd ||= bytes.length < count;
    return bytes;
  }

  /** The bytes before the next `mark`, which is skipped, or else the rest. */
  readUntil(mark: number): Uint8Array {
    const end = this.bytes.indexOf(mark, this.position);
    return end < 0 ? this.read(Infinity) : this.read(end + 1 - this.position).subarray(0, -1);
  }

  write(bytes: ArrayLike<number>): void {
    const end = this.position + bytes.length;
    if (end > this.#space.length) {
      const larger = new Uint8Array(end * 2);
      larger.set(this.#space);
      this.#space = larger;
    }
    this.#space.set(bytes, this.position);
    this.position = end;
    this.#length = Math.max(this.#length, end);
  }
}
