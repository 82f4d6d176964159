import { viewOf } from '../cabinet/layout.js';

const CALL = 0xe8;
const UNTRANSLATED_TAIL = 10;
const TRANSLATED_BYTES = 2 ** 30;

/** Turns the absolute targets that the compressor gave x86 calls back into relative ones. */
export function untranslateCalls(frame: Uint8Array, frameStart: number, fileSize: number): void {
  if (frameStart >= TRANSLATED_BYTES) return;
  const view = viewOf(frame);
  for (
    let at = frame.indexOf(CALL);
    at >= 0 && at < frame.length - UNTRANSLATED_TAIL;
    at = frame.indexOf(CALL, at + 5)
  ) {
    const position = frameStart + at;
    const target = view.getInt32(at + 1, true);
    if (target >= -position && target < fileSize)
      view.setInt32(at + 1, target >= 0 ? target - position : target + fileSize, true);
  }
}
