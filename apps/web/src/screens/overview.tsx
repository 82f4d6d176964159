import type { JSX } from 'react';
import { listed } from '@listport/core';
import { Findings } from '../components/findings.js';
import { Table } from '../components/table.js';
import type { Location } from '../navigation.js';
import { formatBytes } from '../sizes.js';
import type { Opened } from '../worker/protocol.js';

export function Overview({ opened, goTo }: { opened: Opened; goTo: (location: Location) => void }): JSX.Element {
  const { description, formats, size, diagnostics } = opened;
  const { lists, extras } = description;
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
  const rows = lists.map((list) => [
    <button className="link" onClick={() => goTo({ page: 'list', list: list.id })}>
      {list.title}
    </button>,
    `${list.hidden ? 'hidden ' : ''}${list.kind}`,
    list.items.toLocaleString('en'),
    list.fields.filter(({ own }) => own).length,
    list.bytes > 0 ? formatBytes(list.bytes) : '',
  ]);
  const kinds = [...new Set(extras.map(({ kind }) => kind))].map((kind) =>
    extras.filter((extra) => extra.kind === kind),
  );
  return (
    <div className="page">
      <h1>{description.title || opened.name}</h1>
      <p className="muted">{[...formats, formatBytes(size), description.url].filter(Boolean).join(' · ')}</p>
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
          <Findings diagnostics={diagnostics} />
        </>
      )}
      <h2>Lists</h2>
      <Table
        label="Lists"
        headers={['Title', 'Kind', 'Items', 'Columns', 'File size']}
        rows={rows}
        numbers={[2, 3, 4]}
      />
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
