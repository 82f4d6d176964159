import type { ComponentProps, JSX, ReactNode } from 'react';
import { counted } from '@listport/core/adapter-kit';
import { withoutFlags } from '../remedies.js';
import type { JobState } from '../use-job.js';
import type { Result } from '../worker/protocol.js';
import { Grid } from './grid.js';
import { SaveButton } from './save-button.js';
import { Status } from './status.js';

/** The items of a selection: their number and totals, a way to export them, and the grid. */
export function Results({
  job,
  noun = 'item',
  note,
  actions,
  ...grid
}: { job: JobState<Result>; noun?: string; note?: string; actions?: ReactNode } & Omit<
  ComponentProps<typeof Grid>,
  'result'
>): JSX.Element {
  const result = job.value;
  return (
    <div className="results">
      <div className="results-bar">
        {job.isRunning || job.failure || job.isCancelled || !result ? (
          <Status job={job} label={`Finding ${noun}s`} />
        ) : (
          result.mistakes.length === 0 && (
            <>
              <span role="status">
                <strong>{counted(result.count, noun)}</strong>
                {result.totals.map((total) => (
                  <span key={total} className="chip">
                    {total}
                  </span>
                ))}
                {note && <span className="muted"> · {note}</span>}
              </span>
              <div className="actions">
                {actions}
                <SaveButton
                  label="Export CSV"
                  disabled={result.count === 0}
                  make={(own) => grid.client.call('exportResult', [result.handle, grid.hidden ?? []], own)}
                />
              </div>
            </>
          )
        )}
      </div>
      {result?.mistakes.map(({ message, remedy, place }, index) => (
        <div key={index} className="problem" role="alert">
          <strong>
            {place.line && `Line ${place.line}, column ${place.column}: `}
            {message}
          </strong>
          <span>{remedy && withoutFlags(remedy)}</span>
        </div>
      ))}
      {result?.mistakes.length === 0 &&
        (result.count > 0 ? <Grid {...grid} result={result} /> : <p className="empty">No {noun}s to show.</p>)}
    </div>
  );
}
