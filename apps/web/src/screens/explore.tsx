import { useState, type JSX } from 'react';
import { listsIn, type Location, type Session } from '../navigation.js';
import { ListPage } from './list-page.js';
import { Overview } from './overview.js';
import { Permissions } from './permissions.js';
import { Relationships } from './relationships.js';
import { SavedQueries } from './saved-queries.js';
import { Tree } from './tree.js';

export interface ExploreProps {
  session: Session;
  location: Location;
  goTo: (location: Location) => void;
}

export function Explore({ session, location, goTo }: ExploreProps): JSX.Element {
  const [isTreeOpen, setTreeOpen] = useState(false);
  const list =
    location.page === 'list' ? listsIn(session.opened.web).find(({ id }) => id === location.list) : undefined;
  const go = (next: Location): void => {
    setTreeOpen(false);
    goTo(next);
  };
  return (
    <div className="explore">
      <button className="tree-toggle" aria-expanded={isTreeOpen} onClick={() => setTreeOpen(!isTreeOpen)}>
        Contents
      </button>
      <nav className={isTreeOpen ? 'tree shown' : 'tree'} aria-label="Contents">
        <Tree opened={session.opened} location={location} goTo={go} />
      </nav>
      {location.page === 'list' && list && (
        <ListPage key={list.id} session={session} list={list} location={location} goTo={go} />
      )}
      {location.page === 'overview' && <Overview session={session} goTo={go} />}
      {location.page === 'relationships' && <Relationships lists={listsIn(session.opened.web)} goTo={go} />}
      {location.page === 'queries' && <SavedQueries opened={session.opened} goTo={go} />}
      {location.page === 'permissions' && <Permissions opened={session.opened} />}
    </div>
  );
}
