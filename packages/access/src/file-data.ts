import { extensionOf } from '@listport/core/adapter-kit';

const FIXED_BYTES = 12;

/** Makes the header that stands before a file in an attachment column: three numbers, and the extension in UTF-16. */
export function attachmentHeader(name: string): Uint8Array {
  const extension = `${extensionOf(name).slice(1)}\0`;
  const view = new DataView(new ArrayBuffer(FIXED_BYTES + extension.length * 2));
  [view.byteLength, 1, extension.length].forEach((number, index) => view.setUint32(index * 4, number, true));
  for (let index = 0; index < extension.length; index++)
    view.setUint16(FIXED_BYTES + index * 2, extension.charCodeAt(index), true);
  return new Uint8Array(view.buffer);
}

/** Returns the length of the header that some data starts with, or 0 if it has none. */
export function headerLength(data: Uint8Array): number {
  if (data.length < FIXED_BYTES) return 0;
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const length = view.getUint32(0, true);
  return view.getUint32(4, true) === 1 && length === FIXED_BYTES + view.getUint32(8, true) * 2 && length <= data.length
    ? length
    : 0;
}
