import { Unzlib } from 'fflate';
import { readBytes, type Content } from '@listport/core/adapter-kit';
import { viewOf } from './cursor.js';
import { damage } from './damage.js';
import type { LongValue } from './long-values.js';
import { rangeOf } from './ole.js';

/** Two numbers: whether the rest is deflated, and its length once it is not. */
const WRAPPER_BYTES = 8;

function inflated(packed: Content, size: number, page: number): Content {
  async function* open(): AsyncGenerator<Uint8Array> {
    const pieces: Uint8Array[] = [];
    const stream = new Unzlib((piece) => pieces.push(piece));
    let left = packed.size;
    for await (const piece of packed.open()) {
      try {
        stream.push(piece, (left -= piece.length) === 0);
      } catch {
        throw damage(page, 'has an attachment that cannot be inflated');
      }
      yield* pieces.splice(0);
    }
  }
  return { size, open };
}

/** Returns the file in an attachment's `FileData`, without the header that names its extension. */
export async function attachedContent(stored: LongValue): Promise<Content> {
  const cutShort = (): Error => damage(stored.page, 'has an attachment that is cut short');
  const firstBytes = async (content: Content, length: number): Promise<DataView> => {
    const bytes = await readBytes(rangeOf(content, 0, length).open());
    if (bytes.length < length) throw cutShort();
    return viewOf(bytes);
  };
  const wrapper = await firstBytes(stored, WRAPPER_BYTES);
  const packed = rangeOf(stored, WRAPPER_BYTES, stored.size - WRAPPER_BYTES);
  const whole = wrapper.getUint32(0, true) === 0 ? packed : inflated(packed, wrapper.getUint32(4, true), stored.page);
  const headerLength = (await firstBytes(whole, 4)).getUint32(0, true);
  if (headerLength > whole.size) throw cutShort();
  const file = rangeOf(whole, headerLength, whole.size - headerLength);
  async function* open(): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const piece of file.open()) {
      size += piece.length;
      yield piece;
    }
    if (size < file.size) throw cutShort();
  }
  return { size: file.size, open };
}
