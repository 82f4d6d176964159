/** One block of a folder, and the number of bytes that it unpacks to. */
export interface PackedBlock {
  data: Uint8Array;
  size: number;
}

/** Wraps blocks that are already packed as a cabinet with one folder. Its blocks have no checksums. */
export function rawCabinet(
  compression: number,
  blocks: readonly PackedBlock[],
  files: readonly { name: string; size: number; offset?: number }[],
): Buffer {
  let next = 0;
  const entries = files.map(({ name, size, offset = next }) => {
    const entry = Buffer.alloc(16);
    entry.writeUInt32LE(size, 0);
    entry.writeUInt32LE(offset, 4);
    entry.writeUInt16LE(0x21, 10);
    next = offset + size;
    return Buffer.concat([entry, Buffer.from(`${name}\0`)]);
  });
  const data = blocks.map((block) => {
    const header = Buffer.alloc(8);
    header.writeUInt16LE(block.data.length, 4);
    header.writeUInt16LE(block.size, 6);
    return Buffer.concat([header, block.data]);
  });
  const head = Buffer.alloc(44);
  const cabinet = Buffer.concat([head, ...entries, ...data]);
  cabinet.write('MSCF');
  cabinet.writeUInt32LE(cabinet.length, 8);
  cabinet.writeUInt32LE(head.length, 16);
  cabinet.set([3, 1, 1, 0], 24);
  cabinet.writeUInt16LE(files.length, 28);
  cabinet.writeUInt32LE(head.length + entries.reduce((sum, entry) => sum + entry.length, 0), 36);
  cabinet.writeUInt16LE(blocks.length, 40);
  cabinet.writeUInt16LE(compression, 42);
  return cabinet;
}
