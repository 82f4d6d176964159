import { useRef, useState, type JSX } from 'react';
import type { Session } from '../navigation.js';
import { pickedFrom } from '../screens/picking.js';
import { useJob } from '../use-job.js';
import type { Picked } from '../worker/protocol.js';
import { Status } from './status.js';

/** Reads another package into the open one, so that lookups between them resolve. */
export function AddPackage({ session: { client, replace } }: { session: Session }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [asked, setAsked] = useState<{ files: Picked[]; number: number }>();
  const job = useJob(asked && String(asked.number), async (own) =>
    replace(await client.call('add', [asked!.files], own)),
  );
  return (
    <>
      <button onClick={() => picker.current?.click()}>Add its package</button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        aria-label="Package to add"
        onChange={({ target }) => {
          if (target.files?.length) setAsked({ files: pickedFrom(target.files), number: (asked?.number ?? 0) + 1 });
          target.value = '';
        }}
      />
      <Status job={job} label="Reading" />
    </>
  );
}
