import type { Client } from './client.js';
import type { FileKey } from './worker/protocol.js';

// The bytes decide, not the name. A page or an SVG is none of these, and so is never shown as a picture.
const RASTERS: [RegExp, string][] = [
  [/^\x89PNG/, 'png'],
  [/^\xff\xd8\xff/, 'jpeg'],
  [/^GIF8/, 'gif'],
  [/^RIFF....WEBP/s, 'webp'],
  [/^BM....\0\0\0\0/s, 'bmp'],
];

/** Returns a file as a picture, if it is one. */
export async function asPicture(file: Blob): Promise<Blob | undefined> {
  const head = String.fromCharCode(...new Uint8Array(await file.slice(0, 16).arrayBuffer()));
  const type = RASTERS.find(([pattern]) => pattern.test(head))?.[1];
  return type === undefined ? undefined : new Blob([file], { type: `image/${type}` });
}

/** Fetches a picture of the package, and gives `show` an address for it that lasts until `signal` aborts. */
export function loadPicture(client: Client, key: FileKey, signal: AbortSignal, show: (address: string) => void): void {
  const load = async (): Promise<void> => {
    const picture = await asPicture(await client.call('file', [key], { signal }));
    if (!picture || signal.aborted) return;
    const address = URL.createObjectURL(picture);
    signal.addEventListener('abort', () => URL.revokeObjectURL(address));
    show(address);
  };
  // Its name stands in for a picture that cannot be read. Downloading it tells why.
  load().catch(() => undefined);
}
