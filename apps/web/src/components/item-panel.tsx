import { Fragment, type JSX } from 'react';
import type { Client } from '../client.js';
import { useJob } from '../use-job.js';
import type { Selection } from '../worker/protocol.js';
import { Dialog } from './dialog.js';
import { Drawn } from './drawn.js';
import { FileCard } from './file-card.js';
import { Status } from './status.js';

interface Props {
  client: Client;
  selection: Selection;
  id: number;
  /** Shows another item, or none. */
  onShow: (id: number | undefined) => void;
}

/** One item in full. */
export function ItemPanel({ client, selection, id, onShow }: Props): JSX.Element {
  const job = useJob(JSON.stringify([selection, id]), (own) => client.call('item', [selection, id], own));
  const item = job.value;
  const step = (label: string, to: number | undefined): JSX.Element => (
    <button disabled={to === undefined} onClick={() => onShow(to)}>
      {label}
    </button>
  );
  return (
    <Dialog
      title={item?.title ?? `Item ${id}`}
      className={item?.lead ? 'wide' : undefined}
      onClose={() => onShow(undefined)}
      actions={
        <>
          {step('Previous', item?.previous)}
          {step('Next', item?.next)}
        </>
      }
    >
      {(!item || job.failure) && <Status job={job} label="Finding the item" />}
      {item && (
        <Fragment key={item.id}>
          {item.lead && <Drawn client={client} html={item.lead} />}
          {item.files.map((file, index) => (
            <FileCard key={index} client={client} file={file} isFirst={index === 0 && !item.lead} />
          ))}
          <Drawn client={client} html={item.body} />
        </Fragment>
      )}
    </Dialog>
  );
}
