export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Reads little-endian numbers one after another. Past the end it throws what `overrun` makes. */
export class Cursor {
  at = 0;

  constructor(
    readonly data: Uint8Array,
    readonly overrun: () => Error,
  ) {}

  get left(): number {
    return this.data.length - this.at;
  }

  bytes(length: number): Uint8Array {
    if (length < 0 || length > this.left) throw this.overrun();
    return this.data.subarray(this.at, (this.at += length));
  }

  number(size: 1 | 2 | 4): number {
    return this.bytes(size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }

  /** Reads up to a zero byte, and steps over that. */
  terminated(): Uint8Array {
    const bytes = this.bytes(this.data.indexOf(0, this.at) - this.at);
    this.at++;
    return bytes;
  }
}
