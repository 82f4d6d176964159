import { useState, type JSX } from 'react';
import { counted, isAboutContent } from '@listport/core/adapter-kit';
import { Findings } from '../components/findings.js';
import { Status } from '../components/status.js';
import { download } from '../download.js';
import { listsIn, type Session } from '../navigation.js';
import { formatBytes } from '../sizes.js';
import { useJob } from '../use-job.js';
import type { ConversionRequest, Converted } from '../worker/protocol.js';
import { OptionControl } from './convert-options.js';

function Outcome({ report: { carried, diagnostics }, download: file }: Converted): JSX.Element {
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
      <Findings diagnostics={diagnostics} />
    </>
  );
}

export function Convert({ session: { client, opened } }: { session: Session }): JSX.Element {
  const lists = listsIn(opened.web);
  const targets = opened.writers.flatMap((writer) =>
    writer.endings.map((ending) => ({ writer, ending, key: writer.id + ending })),
  );
  const [request, setRequest] = useState<ConversionRequest>({
    format: targets[0]?.writer.id ?? '',
    ending: targets[0]?.ending ?? '',
    options: {},
    latestVersions: false,
    clampDates: false,
  });
  const [asked, setAsked] = useState<{ request: ConversionRequest; number: number }>();
  // A result is shown only beside the choices that made it.
  const isCurrent = asked?.request === request;
  const job = useJob(isCurrent ? String(asked.number) : undefined, (own) => client.call('convert', [request], own));
  const change = (part: Partial<ConversionRequest>): void => setRequest({ ...request, ...part });
  const chosen = request.lists ?? lists.map(({ id }) => id);
  const toggle = (id: string): void => {
    const next = chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id];
    change({ lists: next.length === lists.length ? undefined : next });
  };
  const choose = (key: string): void => {
    const { writer, ending } = targets.find((target) => target.key === key)!;
    change({ format: writer.id, ending, options: {} });
  };
  return (
    <div className="page">
      <h1>Convert</h1>
      <div className="convert">
        <div className="form">
          <label>
            Format
            <select value={request.format + request.ending} onChange={({ target }) => choose(target.value)}>
              {targets.map(({ writer, ending, key }) => (
                <option key={key} value={key}>
                  {writer.title} ({ending || 'a zipped folder'})
                </option>
              ))}
            </select>
          </label>
          <fieldset>
            <legend>Lists</legend>
            <div className="choices">
              {lists.map(({ id, title }) => (
                <label key={id} className="check">
                  <input type="checkbox" checked={chosen.includes(id)} onChange={() => toggle(id)} />
                  {title}
                </label>
              ))}
            </div>
            {lists.length > 3 && (
              <button className="link" onClick={() => change({ lists: request.lists ? undefined : [] })}>
                {request.lists ? 'Select all' : 'Select none'}
              </button>
            )}
          </fieldset>
          <fieldset key={request.format + request.ending}>
            <legend>Options</legend>
            <label className="check">
              <input
                type="checkbox"
                checked={request.latestVersions}
                onChange={({ target }) => change({ latestVersions: target.checked })}
              />
              Leave out earlier versions
            </label>
            <label className="check">
              <input
                type="checkbox"
                checked={request.clampDates}
                onChange={({ target }) => change({ clampDates: target.checked })}
              />
              Move impossible dates into 1900 to 8900
            </label>
            {Object.entries(opened.writers.find(({ id }) => id === request.format)?.options ?? {}).map(
              ([name, definition]) => (
                <OptionControl
                  key={name}
                  definition={definition}
                  value={request.options[name]}
                  onChange={(value) => change({ options: { ...request.options, [name]: value } })}
                />
              ),
            )}
          </fieldset>
          <button
            className={isCurrent ? undefined : 'primary'}
            disabled={request.lists?.length === 0}
            onClick={() => setAsked({ request, number: (asked?.number ?? 0) + 1 })}
          >
            Preview the conversion
          </button>
        </div>
        <section className="outcome" aria-label="Outcome">
          {isCurrent ? (
            <Status job={job} label="Converting" />
          ) : (
            <p className="empty">A preview shows what will be lost. Then you can download the result.</p>
          )}
          {isCurrent && !job.isRunning && !job.isCancelled && job.value && <Outcome {...job.value} />}
        </section>
      </div>
    </div>
  );
}
