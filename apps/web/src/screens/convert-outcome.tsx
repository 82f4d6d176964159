import type { ComponentProps, JSX } from 'react';
import { counted, isAboutContent } from '@listport/core/adapter-kit';
import { formatBytes } from '@listport/html/display';
import { Findings } from '../components/findings.js';
import { download } from '../download.js';
import type { Converted } from '../worker/protocol.js';

/** What a conversion holds and what it lost, with the way to download it. */
export function Outcome({
  report: { carried, diagnostics },
  download: file,
  ...others
}: Converted & Omit<ComponentProps<typeof Findings>, 'diagnostics'>): JSX.Element {
  const count = (kind: string): number => diagnostics.filter((diagnostic) => diagnostic.kind === kind).length;
  const held = [
    counted(carried.lists, 'list'),
    counted(carried.items, 'item'),
    carried.documents > 0 && counted(carried.documents, 'document'),
    carried.attachments > 0 && counted(carried.attachments, 'attachment'),
  ];
  const isMixed = diagnostics.some(isAboutContent);
  let verdict = 'Nothing will be lost.';
  if (isMixed) verdict = 'Some content will be lost or is in doubt. Read about it below before you download.';
  else if (count('loss') + count('plumbing') > 0) verdict = 'All content is kept. Some structure or settings are not.';
  return (
    <>
      <p className={isMixed ? 'verdict mixed' : 'verdict'} role="status">
        {held.filter(Boolean).join(', ')}. {verdict}
      </p>
      <div className="actions">
        <button className="primary" onClick={() => download(file)}>
          Download {file.name} ({formatBytes(file.blob.size)})
        </button>
      </div>
      <Findings diagnostics={diagnostics} {...others} />
    </>
  );
}
