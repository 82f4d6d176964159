import { useEffect, useRef, type JSX } from 'react';
import type { Client } from '../client.js';
import { loadPicture } from '../pictures.js';
import type { FileKey } from '../worker/protocol.js';

/** Shows HTML that `@listport/html` drew, and so made safe, and fills in its pictures. */
export function Drawn({ client, html }: { client: Client; html: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const controller = new AbortController();
    holder.current?.querySelectorAll<HTMLImageElement>('img[data-picture]').forEach((image) => {
      const key = JSON.parse(image.dataset.picture!) as FileKey;
      loadPicture(client, key, controller.signal, (address) => (image.src = address));
    });
    return () => controller.abort();
  }, [client, html]);
  return <div ref={holder} className="drawn" dangerouslySetInnerHTML={{ __html: html }} />;
}
