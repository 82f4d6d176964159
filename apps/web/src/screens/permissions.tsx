import type { JSX, ReactNode } from 'react';
import { listed } from '@listport/core/adapter-kit';
import { addressOf } from '../address.js';
import { Table } from '../components/table.js';
import type { Opened } from '../worker/protocol.js';

// Longer tables would slow the page, and the command line lists everything.
const MOST_ROWS = 1000;

function Section({ title, headers, rows }: { title: string; headers: string[]; rows: ReactNode[][] }): JSX.Element {
  return (
    <>
      <h2>{title}</h2>
      {rows.length > 0 ? (
        <Table label={title} headers={headers} rows={rows.slice(0, MOST_ROWS)} />
      ) : (
        <p className="muted">The package has none.</p>
      )}
      {rows.length > MOST_ROWS && (
        <p className="muted">
          These are the first {MOST_ROWS} of {rows.length}. Convert to JSON for all of them.
        </p>
      )}
    </>
  );
}

export function Permissions({ opened: { users, groups, grants } }: { opened: Opened }): JSX.Element {
  const names = new Map(users.map(({ id, name }) => [id, name]));
  return (
    <div className="page">
      <h1>People and permissions</h1>
      <Section
        title="Permissions"
        headers={['Who', 'Role', 'On']}
        rows={grants.flatMap(({ url, objectType, assignments }) =>
          assignments.map((assignment) => [...assignment, `${objectType} ${url}`]),
        )}
      />
      <Section
        title="Groups"
        headers={['Name', 'Members']}
        rows={groups.map(({ name, members }) => [
          name,
          listed(
            members.map((id) => names.get(id) ?? `ID ${id}`),
            30,
          ),
        ])}
      />
      <Section
        title="People"
        headers={['ID', 'Name', 'Login', 'Email']}
        rows={users.map(({ id, name, login, email }) => [
          String(id),
          <a href={addressOf({ page: 'person', id })}>{name}</a>,
          login,
          email,
        ])}
      />
    </div>
  );
}
