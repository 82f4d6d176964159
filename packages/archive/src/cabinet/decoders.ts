import { inflateBlock } from '#deflate';
import { concatBytes, ListportError } from '@listport/core/adapter-kit';
import { damaged } from '../archive.js';
import { LzxDecoder } from '../lzx/decoder.js';
import { BLOCK_BYTES, Method } from './layout.js';

/** Unpacks the blocks of one folder, in order. */
export type BlockDecoder = (data: Uint8Array, size: number) => Uint8Array;

function mszipDecoder(): BlockDecoder {
  let history: Uint8Array = new Uint8Array();
  return (data, size) => {
    if (data[0] !== 0x43 || data[1] !== 0x4b) throw damaged('An MSZIP block lacks its signature.');
    try {
      const block = inflateBlock(data.subarray(2), history, size);
      history = block.length >= BLOCK_BYTES ? block : concatBytes([history, block]).subarray(-BLOCK_BYTES);
      return block;
    } catch (cause) {
      throw damaged('An MSZIP block cannot be unpacked.', cause);
    }
  };
}

export function createDecoder(compression: number): BlockDecoder {
  const method = compression & 15;
  if (method === Method.stored) return (data) => data;
  if (method === Method.mszip) return mszipDecoder();
  if (method === Method.lzx) {
    const decoder = new LzxDecoder((compression >> 8) & 31);
    return (data, size) => decoder.decodeFrame(data, size);
  }
  const name = method === Method.quantum ? 'Quantum' : `the unknown method ${method}`;
  throw new ListportError('unsupported', `The cabinet is compressed with ${name}, which Listport does not read.`, {
    remedy: 'Unpack it with cabextract, and give the folder.',
  });
}
