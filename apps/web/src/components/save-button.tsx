import { useState, type JSX } from 'react';
import type { Job } from '../client.js';
import { download } from '../download.js';
import { useJob } from '../use-job.js';
import type { Download } from '../worker/protocol.js';

/** A button that has a file made, and saves it. */
export function SaveButton({
  label,
  disabled,
  make,
}: {
  label: string;
  disabled?: boolean;
  make: (job: Job) => Promise<Download>;
}): JSX.Element {
  const [times, setTimes] = useState(0);
  const { isRunning, failure } = useJob(times > 0 ? String(times) : undefined, async (job) =>
    download(await make(job)),
  );
  return (
    <>
      {failure && (
        <span className="failure" role="alert">
          {failure.message}
        </span>
      )}
      <button disabled={disabled === true || isRunning} onClick={() => setTimes(times + 1)}>
        {label}
        {isRunning && '…'}
      </button>
    </>
  );
}
