// Lays out the pages of a Jet 4 file. It has no index pages, so it is for readers and not for Access.

export const PAGE_SIZE = 4096;
export const SLOT = { moved: 0x4000, deleted: 0x8000 };
const ROWS_AT = 14;
const LONG_VALUES = 0x4c41564c;

export function numbers(size: 1 | 2 | 4, ...values: number[]): Buffer {
  return Buffer.concat(
    values.map((value) => Buffer.from([value, value >> 8, value >> 16, value >> 24].slice(0, size))),
  );
}

export const wide = (text: string): Buffer => Buffer.from(text, 'utf16le');
export const sized = (bytes: Buffer): Buffer => Buffer.concat([numbers(2, bytes.length), bytes]);

export function rc4(key: Uint8Array, data: Uint8Array): Buffer {
  const box = [...Array(256).keys()];
  let j = 0;
  const mix = (i: number, added: number): number => {
    j = (j + box[i]! + added) % 256;
    [box[i], box[j]] = [box[j]!, box[i]!];
    return box[(box[i] + box[j]!) % 256]!;
  };
  for (let i = 0; i < 256; i++) mix(i, key[i % key.length]!);
  j = 0;
  return Buffer.from(data.map((byte, at) => byte ^ mix((at + 1) % 256, 0)));
}

/** Hides or shows the masked part of the first page. */
export function toggleMask(file: Buffer): void {
  rc4(Buffer.from('c7da396b', 'hex'), file.subarray(0x18, 0x98)).copy(file, 0x18);
}

export class JetFile {
  readonly pages: Buffer[] = [];

  add(kind: number): number {
    return this.pages.push(Buffer.alloc(PAGE_SIZE).fill(Buffer.from([kind, 1]), 0, 2)) - 1;
  }

  /** Adds a row to the last of some pages, or to a new one. Returns a pointer to it. */
  addRow(owner: number, own: number[], row: Buffer, flags: number = 0): number {
    const startOf = (page: Buffer, count: number): number =>
      (count === 0 ? PAGE_SIZE : page.readUInt16LE(ROWS_AT + count * 2 - 2) & 0x1fff) - row.length;
    const fits = (page: Buffer, count: number = page.readUInt16LE(12)): boolean =>
      count < 255 && startOf(page, count) >= ROWS_AT + count * 2 + 2;
    if (own.length === 0 || !fits(this.pages[own.at(-1)!]!)) own.push(this.add(1));
    const page = this.pages[own.at(-1)!]!;
    const count = page.readUInt16LE(12);
    const start = startOf(page, count);
    page.writeUInt32LE(owner, 4);
    page.writeUInt16LE(count + 1, 12);
    page.writeUInt16LE(start | flags, ROWS_AT + count * 2);
    row.copy(page, start);
    return own.at(-1)! * 256 + count;
  }

  /** Returns the cell of a long value, which lies in its row, in one page or in a chain of them. */
  addLongValue(bytes: Buffer): Buffer {
    if (bytes.length <= 64) return Buffer.concat([numbers(4, bytes.length | 0x80000000, 0, 0), bytes]);
    if (bytes.length <= 4000) return numbers(4, bytes.length | 0x40000000, this.addRow(LONG_VALUES, [], bytes), 0);
    let next = 0;
    for (let at = Math.floor((bytes.length - 1) / 4000) * 4000; at >= 0; at -= 4000)
      next = this.addRow(LONG_VALUES, [], Buffer.concat([numbers(4, next), bytes.subarray(at, at + 4000)]));
    return numbers(4, bytes.length, next, 0);
  }

  addPageMap(own: readonly number[]): number {
    const first = own[0] ?? 0;
    const bits = Buffer.alloc(Math.max(64, (((own.at(-1) ?? 0) - first) >> 3) + 1));
    for (const page of own) bits[(page - first) >> 3]! |= 1 << ((page - first) & 7);
    return this.addRow(0, [], Buffer.concat([numbers(1, 0), numbers(4, first), bits]));
  }
}
