import type { JSX } from 'react';
import { counted, splitPath } from '@listport/core/adapter-kit';
import type { Location } from '../address.js';
import { splitLists } from '../navigation.js';
import { goTo } from '../use-location.js';
import type { ListInfo, Opened, WebInfo } from '../worker/protocol.js';

interface Props {
  location: Location;
}

const PAGES = [
  ['overview', 'Overview'],
  ['relationships', 'Relationships'],
  ['queries', 'Saved queries'],
  ['files', 'Other files'],
  ['permissions', 'People and permissions'],
] as const;

/** The folders in one folder. Only those on the way to the current one are unfolded. */
function Folders({ list, parent, location }: Props & { list: ListInfo; parent: string }): JSX.Element | null {
  const current = location.page === 'list' ? (location.folder ?? '') : '';
  const own = list.folders.filter((path) => splitPath(path).folder === parent);
  if (own.length === 0) return null;
  return (
    <ul>
      {own.map((folder) => (
        <li key={folder}>
          <button aria-current={folder === current} onClick={() => goTo({ page: 'list', list: list.id, folder })}>
            <span>{splitPath(folder).name}</span>
          </button>
          {`${current}/`.startsWith(`${folder}/`) && <Folders list={list} parent={folder} location={location} />}
        </li>
      ))}
    </ul>
  );
}

function Lists({ lists, location }: Props & { lists: ListInfo[] }): JSX.Element {
  return (
    <ul className="flush">
      {lists.map((list) => {
        const isCurrent = location.page === 'list' && location.list === list.id;
        return (
          <li key={list.id}>
            <button
              aria-current={isCurrent && location.folder === undefined}
              onClick={() => goTo({ page: 'list', list: list.id })}
            >
              <span>{list.title}</span>
              <span className="muted">{list.count.toLocaleString('en')}</span>
            </button>
            {isCurrent && <Folders list={list} parent="" location={location} />}
          </li>
        );
      })}
    </ul>
  );
}

function WebBranch({ web, location }: Props & { web: WebInfo }): JSX.Element {
  const [own, others] = splitLists(web.lists);
  const showsOther = others.some(({ id }) => location.page === 'list' && location.list === id);
  return (
    <li>
      <span className="tree-web">{web.title === '/' ? 'Lists' : web.title}</span>
      <Lists lists={own} location={location} />
      {others.length > 0 && (
        <details open={showsOther}>
          <summary>{counted(others.length, 'hidden list')}</summary>
          <Lists lists={others} location={location} />
        </details>
      )}
      {web.webs.length > 0 && (
        <ul>
          {web.webs.map((inner, index) => (
            <WebBranch key={index} web={inner} location={location} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function Tree({ opened: { web, description, looseFiles }, location }: Props & { opened: Opened }): JSX.Element {
  return (
    <ul className="flush">
      {PAGES.filter(
        ([page]) => (page !== 'queries' || description.queries) && (page !== 'files' || looseFiles > 0),
      ).map(([page, title]) => (
        <li key={page}>
          <button aria-current={location.page === page} onClick={() => goTo({ page })}>
            <span>{title}</span>
          </button>
        </li>
      ))}
      <WebBranch web={web} location={location} />
    </ul>
  );
}
