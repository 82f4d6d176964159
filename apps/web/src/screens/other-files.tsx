import { useState, type JSX } from 'react';
import { FileCard } from '../components/file-card.js';
import { Status } from '../components/status.js';
import type { Session } from '../navigation.js';
import { useJob } from '../use-job.js';

const PAGE = 200;

export function OtherFiles({ session: { client } }: { session: Session }): JSX.Element {
  const job = useJob('files', (own) => client.call('looseFiles', [], own));
  const [shown, setShown] = useState(PAGE);
  const files = job.value ?? [];
  return (
    <div className="page">
      <h1>Other files</h1>
      <p className="muted">These belong to no item of a list.</p>
      <Status job={job} label="Looking" />
      {files.slice(0, shown).map((file, index) => (
        <FileCard key={index} client={client} file={file} isFirst={false} />
      ))}
      {files.length > shown && <button onClick={() => setShown(shown + PAGE)}>Show more</button>}
    </div>
  );
}
