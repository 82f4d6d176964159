import { useEffect, useRef, useState, type JSX } from 'react';
import type { Location } from './address.js';
import { Tabs } from './components/tabs.js';
import { ThemeButton } from './components/theme-button.js';
import icon from './icon.svg?inline';
import { listsIn, type Session } from './navigation.js';
import { Check } from './screens/check.js';
import { Convert } from './screens/convert.js';
import { Explore } from './screens/explore.js';
import { Open } from './screens/open.js';
import { Query } from './screens/query.js';
import { goTo, useLocation } from './use-location.js';

const FIRST_LOCATIONS = {
  Explore: { page: 'overview' },
  Query: { page: 'query' },
  Check: { page: 'check' },
  Convert: { page: 'convert' },
} as const;
type Screen = keyof typeof FIRST_LOCATIONS;
const SCREENS = Object.keys(FIRST_LOCATIONS) as Screen[];

const screenOf = ({ page }: Location): Screen =>
  SCREENS.find((name) => FIRST_LOCATIONS[name].page === page) ?? 'Explore';

function SearchBox({ location }: { location: Location }): JSX.Element {
  const isOn = location.page === 'search';
  return (
    <input
      className="search-all"
      type="search"
      aria-label="Search all lists and files"
      placeholder="Search all lists and files"
      value={isOn ? location.search : ''}
      onChange={({ target }) => goTo({ page: 'search', search: target.value }, isOn)}
    />
  );
}

function Workspace({ session }: { session: Session }): JSX.Element {
  const location = useLocation();
  const screen = screenOf(location);
  // Where each screen was last. One that has been seen stays mounted, so that a query or a check is still there on return.
  const { current: last } = useRef<Partial<Record<Screen, Location>>>({});
  last[screen] = location;
  const { Explore: explored, Query: queried, Convert: converted } = last;
  const screens: Record<Screen, JSX.Element | false> = {
    Explore: screen === 'Explore' && <Explore session={session} location={location} />,
    Query: queried?.page === 'query' && (
      <Query
        session={session}
        location={queried}
        initial={explored?.page === 'list' ? explored.list : undefined}
        isShown={screen === 'Query'}
      />
    ),
    Check: <Check session={session} />,
    Convert: converted?.page === 'convert' && <Convert session={session} location={converted} />,
  };
  return (
    <>
      <nav className="screens" aria-label="Screens">
        <Tabs
          label="Screens"
          names={SCREENS}
          current={screen}
          onChange={(name) => goTo(last[name] ?? FIRST_LOCATIONS[name])}
        />
        <SearchBox location={location} />
      </nav>
      <main>
        {SCREENS.filter((name) => last[name]).map((name) => (
          <div key={name} className="screen" role="tabpanel" aria-label={name} hidden={name !== screen}>
            {screens[name]}
          </div>
        ))}
      </main>
    </>
  );
}

/** An open package lives only in this page, so leaving it asks first. */
function useLeavingGuard(isOpen: boolean): void {
  useEffect(() => {
    const ask = (event: Event): void => event.preventDefault();
    if (isOpen) addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [isOpen]);
}

export function App(): JSX.Element {
  const [session, setSession] = useState<Omit<Session, 'replace'>>();
  const location = useLocation();
  useLeavingGuard(session !== undefined);
  const start = (own: Omit<Session, 'replace'>): void => {
    // After a reload the address still holds, if this is the package that it was for.
    const isFor = location.page === 'list' && listsIn(own.opened.web).some(({ id }) => id === location.list);
    if (!isFor) goTo({ page: 'overview' }, true);
    setSession(own);
  };
  const close = (): void => {
    if (!confirm(`Close ${session?.opened.name}?`)) return;
    session?.client.close();
    setSession(undefined);
    goTo({ page: 'overview' }, true);
  };
  return (
    <div className="app">
      <link rel="icon" href={icon} />
      <header className="bar">
        <span className="brand">
          <img src={icon} alt="" width="26" height="26" />
          <span className={session && 'wide-only'}>Listport</span>
        </span>
        <span className="package-name" title={session?.opened.name}>
          {session?.opened.name}
        </span>
        {session && <button onClick={close}>Close</button>}
        <ThemeButton />
      </header>
      {session ? (
        <Workspace
          key={session.opened.serial}
          session={{ ...session, replace: (opened) => setSession({ ...session, opened }) }}
        />
      ) : (
        <main>
          <Open onOpened={start} />
        </main>
      )}
    </div>
  );
}
