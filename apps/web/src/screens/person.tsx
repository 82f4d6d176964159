import { Fragment, type JSX } from 'react';
import { counted, SYSTEM_ACCOUNT } from '@listport/core/adapter-kit';
import { Status } from '../components/status.js';
import { Table } from '../components/table.js';
import type { Session } from '../navigation.js';
import { useJob } from '../use-job.js';

/** A person or a group, and the items that name them. */
export function Person({ session: { client, opened }, id }: { session: Session; id: number }): JSX.Element {
  const job = useJob(String(id), (own) => client.call('mentions', [id], own));
  const [user, group] = [opened.users.find((each) => each.id === id), opened.groups.find((each) => each.id === id)];
  const facts = {
    Login: user?.login,
    'E-mail': user?.email,
    Groups: opened.groups.flatMap(({ name, members }) => (members.includes(id) ? name : [])).join(', '),
    Members: opened.users.flatMap((each) => (group?.members.includes(each.id) ? each.name : [])).join(', '),
  };
  const rows = job.value?.map(({ list, field, count, href }) => [
    list,
    field,
    <a href={href}>{counted(count, 'item')}</a>,
  ]);
  return (
    <div className="page">
      <h1>{user?.name ?? group?.name ?? (id === SYSTEM_ACCOUNT ? 'System Account' : `User ${id}`)}</h1>
      <dl className="values">
        {Object.entries(facts).map(
          ([name, text]) =>
            text && (
              <Fragment key={name}>
                <dt>{name}</dt>
                <dd>{text}</dd>
              </Fragment>
            ),
        )}
      </dl>
      <h2>Named in</h2>
      <Status job={job} label="Looking" />
      {rows?.length === 0 && <p className="empty">No item names them.</p>}
      {rows && rows.length > 0 && <Table label="Named in" headers={['List', 'Column', 'Items']} rows={rows} />}
    </div>
  );
}
