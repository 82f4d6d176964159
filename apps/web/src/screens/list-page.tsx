import { useState, type JSX } from 'react';
import { ItemPanel } from '../components/item-panel.js';
import { Results } from '../components/results.js';
import { Table } from '../components/table.js';
import { Tabs } from '../components/tabs.js';
import type { Location, Session } from '../navigation.js';
import { useJob } from '../use-job.js';
import type { ListInfo, Selection } from '../worker/protocol.js';

interface Props {
  session: Session;
  list: ListInfo;
  location: Extract<Location, { page: 'list' }>;
  goTo: (location: Location) => void;
}

const TABS = ['Items', 'Fields', 'Content types'] as const;

function Items({ session: { client }, list, location, goTo }: Props): JSX.Element {
  const [choice, setChoice] = useState<Pick<Selection, 'view' | 'search' | 'sort'>>({});
  const selection: Selection = { list: list.id, folder: location.folder, ...choice };
  const job = useJob(
    JSON.stringify(selection),
    (own) => client.call('select', [selection], own),
    choice.search ? 200 : 0,
  );
  return (
    <>
      <div className="toolbar">
        <label>
          Search
          <input
            type="search"
            value={choice.search ?? ''}
            onChange={({ target }) => setChoice({ ...choice, search: target.value })}
          />
        </label>
        {list.views.length > 0 && (
          <label>
            View
            <select
              value={choice.view ?? ''}
              onChange={({ target }) => setChoice({ search: choice.search, view: target.value || undefined })}
            >
              <option value="">All columns</option>
              {list.views.map((view) => (
                <option key={view}>{view}</option>
              ))}
            </select>
          </label>
        )}
      </div>
      <Results
        job={job}
        client={client}
        label={`Items of ${list.title}`}
        sort={choice.sort}
        onSort={(sort) => setChoice({ ...choice, sort })}
        onOpen={(item) => goTo({ ...location, item })}
      />
    </>
  );
}

function Fields({ list }: { list: ListInfo }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const rows = list.fields
    .filter(({ own }) => own || showsAll)
    .map(({ title, name, type, details }) => [title, <code>{name}</code>, type, details]);
  return (
    <>
      <label className="check">
        <input type="checkbox" checked={showsAll} onChange={() => setShowsAll(!showsAll)} />
        Show hidden and built-in fields
      </label>
      <Table label="Fields" headers={['Title', 'Internal name', 'Type', 'Details']} rows={rows} />
    </>
  );
}

export function ListPage(props: Props): JSX.Element {
  const { session, list, location, goTo } = props;
  const { tab = 'Items', item, folder } = location;
  const contentTypes = list.contentTypes.map(({ name, id, fields }) => [
    name,
    fields.join(', '),
    <code className="wrap">{id}</code>,
  ]);
  return (
    <div className={tab === 'Items' ? 'page filled' : 'page'}>
      <h1>
        {list.title}
        {folder && <span className="muted"> / {folder}</span>}
      </h1>
      <Tabs
        label="Parts of the list"
        names={TABS}
        current={tab}
        onChange={(next) => goTo({ ...location, tab: next })}
      />
      {tab === 'Items' && <Items {...props} />}
      {tab === 'Fields' && <Fields list={list} />}
      {tab === 'Content types' &&
        (contentTypes.length > 0 ? (
          <Table label="Content types" headers={['Name', 'Fields', 'ID']} rows={contentTypes} />
        ) : (
          <p className="empty">This list has no content types.</p>
        ))}
      {item !== undefined && (
        <ItemPanel
          key={item}
          client={session.client}
          list={list.id}
          id={item}
          onClose={() => goTo({ ...location, item: undefined })}
        />
      )}
    </div>
  );
}
