const HIGH_BITS = 0x80808080 | 0;
const STEP = 16;
/** Below this a piece costs more to start than it saves. */
const SHORTEST_PIECE = 256;

/**
 * Decodes whole UTF-8 characters. V8 copies ASCII up to the first other byte, and is slower from there on.
 * Markup is nearly all ASCII, so this starts afresh after each run of other bytes.
 */
export function decodeUtf8(bytes: Uint8Array, decoder: TextDecoder): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: string[] = [];
  let start = 0;
  let hasOtherBytes = false;
  for (let at = 0; at + STEP <= bytes.length; at += STEP) {
    const words =
      view.getInt32(at, true) |
      view.getInt32(at + 4, true) |
      view.getInt32(at + 8, true) |
      view.getInt32(at + 12, true);
    if ((words & HIGH_BITS) !== 0) hasOtherBytes = true;
    else if (hasOtherBytes && at - start >= SHORTEST_PIECE) {
      pieces.push(decoder.decode(bytes.subarray(start, at)));
      [start, hasOtherBytes] = [at, false];
    }
  }
  pieces.push(decoder.decode(bytes.subarray(start)));
  return pieces.join('');
}
