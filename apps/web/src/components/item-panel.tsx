import { useEffect, useRef, type JSX } from 'react';
import type { Client } from '../client.js';
import { useJob } from '../use-job.js';
import { FileCard } from './file-card.js';
import { Status } from './status.js';
import { Values } from './values.js';

/** One item in full, in a dialog at the side. */
export function ItemPanel({
  client,
  list,
  id,
  onClose,
}: {
  client: Client;
  list: string;
  id: number;
  onClose: () => void;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const job = useJob(`${list} ${id}`, (own) => client.call('item', [list, id], own));
  useEffect(() => dialog.current?.showModal(), []);
  const item = job.value;
  const others = item?.values.filter(({ isOwn }) => !isOwn) ?? [];
  return (
    <dialog
      ref={dialog}
      className="panel"
      aria-labelledby="item-title"
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && dialog.current?.close()}
    >
      <div className="panel-body">
        <div className="heading">
          <h2 id="item-title">{item?.title ?? `Item ${id}`}</h2>
          <button onClick={() => dialog.current?.close()}>Close</button>
        </div>
        <Status job={job} label="Finding the item" />
        {item?.files.map((file, index) => (
          <FileCard key={index} client={client} file={file} isFirst={index === 0} />
        ))}
        {item && <Values values={item.values.filter(({ isOwn }) => isOwn)} />}
        {item?.versions.map(({ label, values }) => (
          <details key={label}>
            <summary>Version {label}</summary>
            <Values values={values.filter(({ isOwn }) => isOwn)} />
          </details>
        ))}
        {others.length > 0 && (
          <details>
            <summary>Hidden and built-in values</summary>
            <Values values={others} />
          </details>
        )}
      </div>
    </dialog>
  );
}
