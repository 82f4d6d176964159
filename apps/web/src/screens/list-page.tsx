import { useState, type JSX } from 'react';
import { splitPath } from '@listport/core/adapter-kit';
import { addressOf } from '../address.js';
import { AddPackage } from '../components/add-package.js';
import { ItemPanel } from '../components/item-panel.js';
import { Table } from '../components/table.js';
import { Tabs } from '../components/tabs.js';
import { goTo } from '../use-location.js';
import type { ListInfo } from '../worker/protocol.js';
import { ListItems, selectionOf, type ListProps } from './list-items.js';

const TABS = ['Items', 'Fields', 'Content types'] as const;

/** The list's title, or the path from it to the folder that is shown. */
function Heading({ list, location }: ListProps): JSX.Element {
  const paths: string[] = [];
  for (let path = location.folder; path; path = splitPath(path).folder) paths.unshift(path);
  const steps = ['', ...paths].map((path) => ({ path, name: path ? splitPath(path).name : list.title }));
  return (
    <div className="list-heading">
      {paths.length > 0 && (
        <nav aria-label="Path">
          <ol className="trail">
            {steps.slice(0, -1).map(({ path, name }) => (
              <li key={path}>
                <a href={addressOf({ ...location, folder: path })}>{name}</a>
              </li>
            ))}
          </ol>
        </nav>
      )}
      <h1>{steps.at(-1)!.name}</h1>
    </div>
  );
}

function MissingLists({ session, list }: ListProps): JSX.Element | null {
  const missing = session.opened.diagnostics.filter(
    ({ code, place }) => code === 'lookup-list-missing' && place.list === list.title,
  );
  const titles = list.fields
    .filter(({ name, own }) => own && missing.some(({ place }) => place.field === name))
    .map(({ title }) => `"${title}"`);
  if (titles.length === 0) return null;
  return (
    <div className="remedy">
      <span>The list behind {titles.join(' and ')} is not in this package.</span>
      <AddPackage session={session} />
    </div>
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

export function ListPage(props: ListProps): JSX.Element {
  const { session, list, location } = props;
  const { item } = location;
  const tab = TABS.find((name) => name === location.tab) ?? 'Items';
  const contentTypes = list.contentTypes.map(({ name, id, fields }) => [
    name,
    fields.join(', '),
    <code className="wrap">{id}</code>,
  ]);
  return (
    <div className={tab === 'Items' ? 'page filled' : 'page'}>
      <Heading {...props} />
      <MissingLists {...props} />
      <Tabs
        label="Parts of the list"
        names={TABS}
        current={tab}
        onChange={(next) => goTo({ ...location, tab: next === 'Items' ? undefined : next })}
      />
      {tab === 'Items' && <ListItems {...props} />}
      {tab === 'Fields' && <Fields list={list} />}
      {tab === 'Content types' &&
        (contentTypes.length > 0 ? (
          <Table label="Content types" headers={['Name', 'Fields', 'ID']} rows={contentTypes} />
        ) : (
          <p className="empty">This list has no content types.</p>
        ))}
      {item !== undefined && (
        <ItemPanel
          client={session.client}
          selection={selectionOf(location)}
          id={item}
          onShow={(next) => goTo({ ...location, item: next })}
        />
      )}
    </div>
  );
}
