import type { JSX, ReactNode } from 'react';
import { withoutFlags } from '../remedies.js';
import type { JobState } from '../use-job.js';
import type { Failure } from '../worker/protocol.js';

export function Problem({ failure, children }: { failure: Failure; children?: ReactNode }): JSX.Element {
  return (
    <div className="problem" role="alert">
      <strong>{withoutFlags(failure.message)}</strong>
      {failure.where && <span className="muted">In {failure.where}</span>}
      {failure.remedy && <span>{withoutFlags(failure.remedy)}</span>}
      {children}
    </div>
  );
}

/** Shows how far some work is, with a way to stop it, or what went wrong. */
export function Status({ job, label }: { job: JobState<unknown>; label: string }): JSX.Element | null {
  const { isRunning, isCancelled, progress, failure, cancel } = job;
  if (failure) return <Problem failure={failure} />;
  if (isCancelled)
    return (
      <p className="muted" role="status">
        Cancelled.
      </p>
    );
  if (!isRunning) return null;
  return (
    <div className="working" role="status">
      <span>
        {label}
        {progress && `: ${progress.subject}`}
      </span>
      <progress aria-label={label} value={progress?.done} max={progress?.total || 1} />
      <button onClick={cancel}>Cancel</button>
    </div>
  );
}
