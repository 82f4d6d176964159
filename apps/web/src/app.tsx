import { lazy, Suspense, useState, type JSX } from 'react';
import { Tabs } from './components/tabs.js';
import { ThemeButton } from './components/theme-button.js';
import icon from './icon.svg';
import type { Location, Session } from './navigation.js';
import { Check } from './screens/check.js';
import { Convert } from './screens/convert.js';
import { Explore } from './screens/explore.js';
import { Open } from './screens/open.js';

// The editor is half of the page's code.
const Query = lazy(async () => ({ default: (await import('./screens/query.js')).Query }));

const SCREENS = ['Explore', 'Query', 'Check', 'Convert'] as const;
type Screen = (typeof SCREENS)[number];

function Workspace({ session }: { session: Session }): JSX.Element {
  const [screen, setScreen] = useState<Screen>('Explore');
  const [visited, setVisited] = useState<Screen[]>(['Explore']);
  const [location, setLocation] = useState<Location>({ page: 'overview' });
  const [saved, setSaved] = useState<{ name: string }>();
  const show = (next: Screen): void => {
    setScreen(next);
    setVisited([...visited, next]);
  };
  const goTo = (next: Location): void => {
    if (next.page === 'run') setSaved({ name: next.query });
    else setLocation(next);
    show(next.page === 'run' ? 'Query' : 'Explore');
  };
  const screens: Record<Screen, JSX.Element> = {
    Explore: <Explore session={session} location={location} goTo={goTo} />,
    Query: (
      <Suspense>
        <Query
          session={session}
          initial={location.page === 'list' ? location.list : undefined}
          saved={saved}
          isShown={screen === 'Query'}
          goTo={goTo}
        />
      </Suspense>
    ),
    Check: <Check session={session} goTo={goTo} />,
    Convert: <Convert session={session} />,
  };
  return (
    <>
      <nav className="screens" aria-label="Screens">
        <Tabs label="Screens" names={SCREENS} current={screen} onChange={show} />
      </nav>
      <main>
        {/* A screen stays mounted once it is seen, so that a query or a finished check is still there on return. */}
        {SCREENS.filter((name) => visited.includes(name)).map((name) => (
          <div key={name} className="screen" role="tabpanel" aria-label={name} hidden={name !== screen}>
            {screens[name]}
          </div>
        ))}
      </main>
    </>
  );
}

export function App(): JSX.Element {
  const [session, setSession] = useState<Omit<Session, 'replace'>>();
  const close = (): void => {
    session?.client.close();
    setSession(undefined);
  };
  return (
    <div className="app">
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
          // Nothing that was shown of the earlier reading may stay.
          key={JSON.stringify(session.opened.reading)}
          session={{ ...session, replace: (opened) => setSession({ ...session, opened }) }}
        />
      ) : (
        <main>
          <Open onOpened={setSession} />
        </main>
      )}
    </div>
  );
}
