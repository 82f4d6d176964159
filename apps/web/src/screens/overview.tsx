import { formatBytes } from '@listport/html/display';
import { useEffect, useRef, type JSX } from 'react';
import { counted, listed, type ListDescription } from '@listport/core/adapter-kit';
import { Findings } from '../components/findings.js';
import { Table } from '../components/table.js';
import { splitLists, type Session } from '../navigation.js';
import { goTo } from '../use-location.js';
import { ReadingOptions } from './reading-options.js';

function Lists({ label, lists }: { label: string; lists: ListDescription[] }): JSX.Element {
  const rows = lists.map((list) => [
    <button className="link" onClick={() => goTo({ page: 'list', list: list.id })}>
      {list.title}
    </button>,
    list.kind,
    list.items.toLocaleString('en'),
    list.fields.filter(({ own }) => own).length,
    list.bytes > 0 ? formatBytes(list.bytes) : '',
  ]);
  return (
    <Table label={label} headers={['Title', 'Kind', 'Items', 'Columns', 'File size']} rows={rows} numbers={[2, 3, 4]} />
  );
}

export function Overview({ session, section }: { session: Session; section?: string }): JSX.Element {
  const reading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (section === 'reading') reading.current?.scrollIntoView();
  }, [section]);
  const { opened } = session;
  const { description, formats, size, diagnostics } = opened;
  const { lists, looseFiles = [], release, schemaVersion, requirements = [] } = description;
  const extras = [
    ...looseFiles.map((name) => ({ kind: 'other file', name })),
    ...description.extras,
    ...requirements.map(({ kind, id, name }) => ({ kind: `required ${kind}`, name: name ? `${id} (${name})` : id })),
  ];
  const total = (key: 'items' | 'documents' | 'attachments' | 'bytes'): number =>
    lists.reduce((sum, list) => sum + list[key], 0);
  const counts = {
    Lists: lists.length,
    Items: total('items'),
    Documents: total('documents'),
    Attachments: total('attachments'),
    'Site columns': description.siteColumns,
    People: description.users,
  };
  const [own, others] = splitLists(lists);
  const kinds = [...new Set(extras.map(({ kind }) => kind))].map((kind) =>
    extras.filter((extra) => extra.kind === kind),
  );
  return (
    <div className="page">
      <h1>{description.title || opened.name}</h1>
      <p className="muted">
        {[...formats, release, schemaVersion && `schema version ${schemaVersion}`, formatBytes(size), description.url]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <dl className="counts">
        {Object.entries(counts).map(([name, count]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{count.toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
      {diagnostics.length > 0 && (
        <>
          <h2>Noticed while reading</h2>
          <Findings session={session} diagnostics={diagnostics} />
        </>
      )}
      <h2>Lists</h2>
      <Lists label="Lists" lists={own} />
      {others.length > 0 && (
        <details>
          <summary>{counted(others.length, 'hidden list')}</summary>
          <Lists label="Hidden lists" lists={others} />
        </details>
      )}
      <h2 ref={reading}>How it is read</h2>
      <ReadingOptions session={session} />
      {kinds.length > 0 && (
        <>
          <h2>Also in the package</h2>
          <Table
            label="Also in the package"
            headers={['Kind', 'Count', 'Names']}
            numbers={[1]}
            rows={kinds.map((same) => [
              same[0]?.kind,
              same.length,
              listed(
                same.map(({ name }) => name),
                20,
              ),
            ])}
          />
        </>
      )}
    </div>
  );
}
