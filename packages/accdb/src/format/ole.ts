// An OLE column wraps a file twice: in a header of Access's own, and in an OLE 1.0 object. [MS-OLEDS] 2.2
import { concatBytes, contentOf, readBytes, type Content } from '@listport/core/adapter-kit';
import { Cursor, viewOf } from './cursor.js';
import { readUnicode, type TextReader } from './text.js';

/** What an OLE column holds. Only a packaged file has a name of its own. */
export interface OleFile {
  name?: string;
  extension: string;
  content: Content;
}

const [ACCESS_HEADER, PACKAGE_HEADER, PACKAGED_FILE] = [0x1c15, 0x2, 0x30000];
const FORMAT = { embedded: 2, picture: 3, presentation: 5 };
/** Every header lies within this. */
const HEAD_BYTES = 2048;
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^BM[^]{4}\0{4}/, '.bmp'],
  [/^\x89PNG/, '.png'],
  [/^\xff\xd8\xff/, '.jpg'],
  [/^GIF8/, '.gif'],
  [/^(II\*\0|MM\0\*)/, '.tif'],
  [/^%PDF/, '.pdf'],
  [/^RIFF[^]{4}WAVE/, '.wav'],
  [/^\{\\rtf/, '.rtf'],
  [/^PK\x03\x04/, '.zip'],
];

class NotUnderstood extends Error {}
const cursorOf = (bytes: Uint8Array): Cursor => new Cursor(bytes, () => new NotUnderstood());

function extensionFor(head: Uint8Array): string | undefined {
  const text = String.fromCharCode(...head.subarray(0, 12));
  return SIGNATURES.find(([signature]) => signature.test(text))?.[1];
}

/** Returns a range of some content. Reading it stops at the range's end. */
export function rangeOf(whole: Content, start: number, size: number): Content {
  return {
    size,
    async *open(): AsyncGenerator<Uint8Array> {
      let at = 0;
      for await (const piece of whole.open()) {
        const part = piece.subarray(Math.max(start - at, 0), Math.max(start + size - at, 0));
        if (part.length > 0) yield part;
        if ((at += piece.length) >= start + size) return;
      }
    },
  };
}

function takeRange(whole: Content, cursor: Cursor): Content {
  const size = cursor.number(4);
  if (cursor.at + size > whole.size) throw new NotUnderstood();
  return rangeOf(whole, cursor.at, size);
}

async function packagedFile(whole: Content, cursor: Cursor, end: number, ansi: TextReader): Promise<OleFile> {
  if (cursor.number(2) !== PACKAGE_HEADER) throw new NotUnderstood();
  const [label, path] = [cursor.terminated(), cursor.terminated()].map((bytes) => ansi(bytes, 0, bytes.length));
  if (cursor.number(4) !== PACKAGED_FILE) throw new NotUnderstood();
  cursor.bytes(cursor.number(4));
  const content = takeRange(whole, cursor);
  // Later releases of Windows add the names again in Unicode: a temporary path, the label, and the path.
  const after = cursor.at + content.size;
  const trailer = cursorOf(
    await readBytes(rangeOf(whole, after, Math.min(Math.max(end - after, 0), HEAD_BYTES)).open()),
  );
  const wide: string[] = [];
  while (trailer.left >= 4 && viewOf(trailer.data).getUint32(trailer.at, true) * 2 <= trailer.left - 4) {
    const bytes = trailer.bytes(trailer.number(4) * 2);
    wide.push(readUnicode(bytes, 0, bytes.length));
  }
  // A label can be any text, such as "Contract".
  const names = [wide[1], wide[2], label, path].map((name) => name?.replace(/^.*[\\/]/s, '')).filter(Boolean);
  return { name: names.find((name) => name?.includes('.')) ?? names[0], extension: '.bin', content };
}

/** A pasted picture is a bitmap without the header of a file. */
function bitmapFile(bits: Content, head: Uint8Array): OleFile {
  const cursor = cursorOf(head);
  const [size, , , , depth = 0, compression, , , , colours] = ([4, 4, 4, 2, 2, 4, 4, 4, 4, 4] as const).map((bytes) =>
    cursor.number(bytes),
  );
  if (size !== 40) throw new NotUnderstood();
  const [palette, masks] = [colours || (depth <= 8 ? 2 ** depth : 0), compression === 3 ? 3 : 0];
  const header = concatBytes([Uint8Array.of(0x42, 0x4d), new Uint8Array(12)]);
  viewOf(header).setUint32(2, header.length + bits.size, true);
  viewOf(header).setUint32(10, header.length + size + (palette + masks) * 4, true);
  async function* open(): AsyncGenerator<Uint8Array> {
    yield* contentOf(header).open();
    yield* bits.open();
  }
  return { extension: '.bmp', content: { size: header.length + bits.size, open } };
}

async function unwrap(whole: Content, head: Uint8Array, ansi: TextReader): Promise<OleFile> {
  const cursor = cursorOf(head);
  cursor.bytes(2);
  cursor.bytes(cursor.number(2) - 4);
  const [, format] = [cursor.number(4), cursor.number(4)];
  const kind = String.fromCharCode(...cursor.bytes(cursor.number(4))).replace(/\0$/, '');
  if (kind === 'DIB' && (format === FORMAT.picture || format === FORMAT.presentation)) {
    cursor.bytes(8);
    return bitmapFile(takeRange(whole, cursor), head.subarray(cursor.at));
  }
  if (format !== FORMAT.embedded) throw new NotUnderstood();
  // The names of a topic and an item, which only a link uses.
  cursor.bytes(cursor.number(4));
  cursor.bytes(cursor.number(4));
  const content = takeRange(whole, cursor);
  if (kind === 'Package') return packagedFile(whole, cursor, cursor.at + content.size, ansi);
  const extension = extensionFor(head.subarray(cursor.at));
  if (!extension) throw new NotUnderstood();
  if (extension !== '.bmp') return { extension, content };
  // Paint pads its picture.
  const stated = viewOf(cursorOf(head.subarray(cursor.at)).bytes(6)).getUint32(2, true);
  const isPadded = stated < content.size && stated > content.size - 64;
  return { extension, content: isPadded ? rangeOf(content, 0, stated) : content };
}

/** Takes a picture or a packaged file out of its wrappers. Anything else stays as it is. */
export async function oleFile(whole: Content, ansi: TextReader): Promise<OleFile> {
  const head = await readBytes(rangeOf(whole, 0, Math.min(whole.size, HEAD_BYTES)).open());
  if (head.length < 2 || viewOf(head).getUint16(0, true) !== ACCESS_HEADER)
    return { extension: extensionFor(head) ?? '.bin', content: whole };
  try {
    return await unwrap(whole, head, ansi);
  } catch (error) {
    if (error instanceof NotUnderstood) return { extension: '.ole', content: whole };
    throw error;
  }
}
