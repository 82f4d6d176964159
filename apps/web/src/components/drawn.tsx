import { useEffect, useRef, type JSX, type MouseEvent } from 'react';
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
  // The page's address is the screen's, so a link within a text only scrolls.
  const onClick = (event: MouseEvent): void => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href || !/^#[^/]/.test(href)) return;
    event.preventDefault();
    document.getElementById(href.slice(1))?.scrollIntoView();
  };
  return <div ref={holder} className="drawn" onClick={onClick} dangerouslySetInnerHTML={{ __html: html }} />;
}
