import { formatBytes } from '@listport/html/display';
import { useRef, useState, type ChangeEvent, type DragEvent, type JSX } from 'react';
import { Client } from '../client.js';
import { Problem, Status } from '../components/status.js';
import type { Session } from '../navigation.js';
import { EXPANDED_LIMIT, SIZE_LIMIT } from '../sizes.js';
import { useJob } from '../use-job.js';
import type { Source } from '../worker/protocol.js';
import { PasswordForm } from './password-form.js';
import { droppedFrom, pickedFrom } from './picking.js';

const SAMPLES = [
  ['harbour.cmp', 'SharePoint export'],
  ['harbour.wsp', 'Site template'],
  ['harbour.accdt', 'Access template'],
  ['harbour.zip', 'Document set'],
] as const;
const SALVAGEABLE = ['archive-damaged', 'database-damaged', 'part-missing', 'part-ambiguous', 'xml-invalid'];

export function Open({ onOpened }: { onOpened: (session: Omit<Session, 'replace'>) => void }): JSX.Element {
  const [attempt, setAttempt] = useState<{ source: Source; number: number }>();
  const [isOver, setOver] = useState(false);
  const [filePicker, folderPicker] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const open = (source: Source): void => setAttempt((last) => ({ source, number: (last?.number ?? 0) + 1 }));
  const job = useJob(attempt && String(attempt.number), async ({ signal, onProgress }) => {
    const client = new Client();
    // Ending the worker stops it at once, wherever it is.
    const stop = (): void => client.close();
    signal?.addEventListener('abort', stop);
    const opened = await client.call('open', [attempt!.source], { onProgress }).catch((error: unknown) => {
      stop();
      throw error;
    });
    signal?.removeEventListener('abort', stop);
    onOpened({ client, opened });
  });
  const onPick = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    if (target.files?.length) open({ files: pickedFrom(target.files) });
    target.value = '';
  };
  const onDrag = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') void droppedFrom(event.dataTransfer).then((files) => open({ files }));
  };
  const source = attempt?.source;
  const canSalvage = source && 'files' in source && !source.salvage && SALVAGEABLE.includes(job.failure?.code ?? '');
  return (
    <div className="screen open" onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <div className="page narrow">
        <h1>Open an old SharePoint or Access package</h1>
        <p className="lead">
          See what is in it, query it, check it and convert it. Everything happens in this browser, and no file leaves
          your machine.
        </p>
        <div className={isOver ? 'drop over' : 'drop'}>
          <strong>Drop files or a folder here</strong>
          <span className="muted">
            .cmp and its series, .wsp, .stp, .accdb, .mdb, .accdt, document sets, Excel, CSV
          </span>
          <div className="actions">
            <button className="primary" onClick={() => filePicker.current?.click()}>
              Choose files
            </button>
            <button onClick={() => folderPicker.current?.click()}>Choose a folder</button>
          </div>
          <input ref={filePicker} type="file" multiple hidden aria-label="Files" onChange={onPick} />
          <input
            ref={folderPicker}
            type="file"
            hidden
            aria-label="Folder"
            onChange={onPick}
            {...{ webkitdirectory: '' }}
          />
        </div>
        {job.failure?.code === 'password-needed' && source && 'files' in source ? (
          <PasswordForm failure={job.failure} onSubmit={(password) => open({ ...source, password })} />
        ) : job.failure ? (
          <Problem failure={job.failure}>
            {canSalvage && <button onClick={() => open({ ...source, salvage: true })}>Recover what is readable</button>}
          </Problem>
        ) : (
          <Status job={job} label="Opening" />
        )}
        <h2>Or try a sample</h2>
        <div className="samples">
          {SAMPLES.map(([sample, title]) => (
            <button key={sample} onClick={() => open({ sample })}>
              <strong>{title}</strong>
              <span className="muted">{sample}</span>
            </button>
          ))}
        </div>
        <p className="muted">
          The app opens up to {formatBytes(SIZE_LIMIT)}, or {formatBytes(EXPANDED_LIMIT)} once unpacked. For anything
          larger, use the <code>listport</code> command line.
        </p>
      </div>
    </div>
  );
}
