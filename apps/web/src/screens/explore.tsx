import { useEffect, useState, type JSX } from 'react';
import type { Location } from '../address.js';
import { listsIn, type Session } from '../navigation.js';
import { ListPage } from './list-page.js';
import { OtherFiles } from './other-files.js';
import { Overview } from './overview.js';
import { Permissions } from './permissions.js';
import { Person } from './person.js';
import { Relationships } from './relationships.js';
import { SavedQueries } from './saved-queries.js';
import { Search } from './search.js';
import { Tree } from './tree.js';

interface Props {
  session: Session;
  location: Location;
}

function Page({ session, location }: Props): JSX.Element {
  const { opened } = session;
  switch (location.page) {
    case 'list': {
      const list = listsIn(opened.web).find(({ id }) => id === location.list);
      if (list) return <ListPage key={list.id} session={session} list={list} location={location} />;
      return (
        <div className="page">
          <p className="empty">This address is of a list that the open package does not have.</p>
        </div>
      );
    }
    case 'search':
      return <Search session={session} search={location.search} />;
    case 'person':
      return <Person key={location.id} session={session} id={location.id} />;
    case 'files':
      return <OtherFiles session={session} />;
    case 'relationships':
      return <Relationships lists={listsIn(opened.web)} />;
    case 'queries':
      return <SavedQueries opened={opened} />;
    case 'permissions':
      return <Permissions opened={opened} />;
    default:
      return <Overview session={session} section={'section' in location ? location.section : undefined} />;
  }
}

export function Explore({ session, location }: Props): JSX.Element {
  const [isTreeOpen, setTreeOpen] = useState(false);
  useEffect(() => setTreeOpen(false), [location]);
  return (
    <div className="explore">
      <button className="tree-toggle" aria-expanded={isTreeOpen} onClick={() => setTreeOpen(!isTreeOpen)}>
        Contents
      </button>
      <nav className={isTreeOpen ? 'tree shown' : 'tree'} aria-label="Contents">
        <Tree opened={session.opened} location={location} />
      </nav>
      <Page session={session} location={location} />
    </div>
  );
}
