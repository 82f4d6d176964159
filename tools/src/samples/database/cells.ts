import { numbers, wide, type JetFile } from './file.js';

export type Cell = string | number | bigint | boolean | Buffer | null;

/** The number of each type in a definition, and the length of those that have a fixed one. */
export const TYPES = {
  yesno: [1, 1],
  byte: [2, 1],
  integer: [3, 2],
  long: [4, 4],
  currency: [5, 8],
  single: [6, 4],
  double: [7, 8],
  date: [8, 8],
  binary: [9],
  text: [10],
  ole: [11],
  memo: [12],
  guid: [15, 16],
  decimal: [16, 17],
  complex: [18, 4],
  bigint: [19, 8],
} as const;

export type TypeName = keyof typeof TYPES;

function written(size: number, write: (buffer: Buffer) => unknown): Buffer {
  const buffer = Buffer.alloc(size);
  write(buffer);
  return buffer;
}

/** A Buffer is stored as it is. Currency and decimals are given without their point, and a date as days. */
function bytesOf(type: TypeName, cell: Exclude<Cell, null>): Buffer {
  if (Buffer.isBuffer(cell)) return cell;
  switch (type) {
    case 'text':
    case 'memo':
      return wide(String(cell));
    case 'single':
      return written(4, (buffer) => buffer.writeFloatLE(Number(cell)));
    case 'double':
    case 'date':
      return written(8, (buffer) => buffer.writeDoubleLE(Number(cell)));
    case 'currency':
    case 'bigint':
      return written(8, (buffer) => buffer.writeBigInt64LE(BigInt(cell)));
    case 'decimal': {
      const digits = BigInt(String(cell).replace('-', '')).toString(16).padStart(32, '0');
      return Buffer.concat([numbers(1, BigInt(cell) < 0 ? 0x80 : 0), Buffer.from(digits, 'hex').swap32()]);
    }
    default:
      return numbers(4, Number(cell)).subarray(0, TYPES[type][1]);
  }
}

/** Makes a row. With fewer cells than there are types, it is one from before the last columns were added. */
export function rowBytes(types: readonly TypeName[], cells: readonly Cell[], file: JetFile): Buffer {
  const [fixed, varying, mask] = [[] as Buffer[], [] as Buffer[], Buffer.alloc((cells.length + 7) >> 3)];
  cells.forEach((cell, index) => {
    const type = types[index]!;
    const size: number | undefined = TYPES[type][1];
    if (cell !== null && cell !== false) mask[index >> 3]! |= 1 << (index & 7);
    if (type === 'yesno') return;
    const bytes = cell === null ? Buffer.alloc(size ?? 0) : bytesOf(type, cell);
    const isLong = cell !== null && (type === 'memo' || type === 'ole');
    (size ? fixed : varying).push(isLong ? file.addLongValue(bytes) : bytes);
  });
  const head = Buffer.concat([numbers(2, cells.length), ...fixed]);
  const offsets = varying.reduce((all, { length }) => [all[0]! + length, ...all], [head.length]);
  const hasVarying = types.some((type) => TYPES[type].length === 1);
  return Buffer.concat([head, ...varying, hasVarying ? numbers(2, ...offsets, varying.length) : Buffer.alloc(0), mask]);
}
