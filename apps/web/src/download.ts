import type { Download } from './worker/protocol.js';

/** Hands a file to the browser. It has no type, so the browser saves it and never shows it. */
export function download({ name, blob }: Download): void {
  const href = URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
