import { ListportError, placed, type FileInput } from '@listport/core/adapter-kit';
import { damaged } from '../archive.js';
import { viewOf } from './layout.js';

const READ_AHEAD = 1 << 18;

/** Reads forward through a file, in pieces of any size, with few reads. */
export class Cursor {
  #window: Uint8Array = new Uint8Array();
  #windowStart = 0;

  /** `expected` is how many bytes are likely to be read in all. */
  constructor(
    readonly input: FileInput,
    public offset: number,
    readonly expected: number = READ_AHEAD,
  ) {}

  async bytes(length: number): Promise<Uint8Array> {
    const bytes = await this.#peek(length);
    if (bytes.length < length) throw this.#cutShort();
    this.offset += length;
    return bytes;
  }

  async view(length: number): Promise<DataView> {
    return viewOf(await this.bytes(length));
  }

  /** Reads a name that ends in a zero byte. */
  async name(utf8: boolean = false): Promise<string> {
    const ahead = await this.#peek(1024);
    const length = ahead.indexOf(0);
    if (length < 0)
      throw ahead.length < 1024 ? this.#cutShort() : damaged(`The name at byte ${this.offset} has no end.`);
    this.offset += length + 1;
    const bytes = ahead.subarray(0, length);
    const text = new TextDecoder().decode(bytes);
    // Many programs write UTF-8 without the flag that says so.
    return utf8 || !text.includes('\ufffd') ? text : new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }

  async #peek(length: number): Promise<Uint8Array> {
    const end = Math.min(this.offset + length, this.input.size);
    if (this.offset < this.#windowStart || end > this.#windowStart + this.#window.length) {
      this.#window = await this.input.read(this.offset, Math.max(length, Math.min(this.expected, READ_AHEAD)));
      this.#windowStart = this.offset;
    }
    return this.#window.subarray(this.offset - this.#windowStart, this.offset - this.#windowStart + length);
  }

  #cutShort(): ListportError {
    return placed(damaged(`The cabinet is cut short: it ends at byte ${this.input.size}.`), {
      file: this.input.name,
    }) as ListportError;
  }
}
