import { Fragment, useEffect, useState, type JSX } from 'react';
import type { Client } from '../client.js';
import { loadPicture } from '../pictures.js';
import type { Cell, Row } from '../worker/protocol.js';

/** A file's icon, or its thumbnail once that is there. */
export function RowIcon({ client, row: { icon, thumbnail } }: { client: Client; row: Row }): JSX.Element {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const controller = new AbortController();
    setAddress(undefined);
    if (thumbnail) loadPicture(client, thumbnail, controller.signal, setAddress);
    return () => controller.abort();
  }, [client, JSON.stringify(thumbnail)]);
  return (
    <span className="row-icon">
      {address ? <img className="thumbnail" src={address} alt="" /> : <span className={`icon icon-${icon}`} />}
    </span>
  );
}

export function CellText({ cell = '' }: { cell: Cell | undefined }): JSX.Element {
  if (typeof cell === 'string') return <>{cell}</>;
  return (
    <>
      {cell.map(({ text, href }, index) => (
        <Fragment key={index}>
          {index > 0 && '; '}
          {href === undefined ? (
            text
          ) : (
            <a href={href} {...(!href.startsWith('#') && { target: '_blank', rel: 'noopener noreferrer' })}>
              {text}
            </a>
          )}
        </Fragment>
      ))}
    </>
  );
}
