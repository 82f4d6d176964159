import { useEffect, useState, type JSX } from 'react';
import { Tabs } from '../components/tabs.js';
import type { Location, Session } from '../navigation.js';
import { CamlQuery } from './query-caml.js';
import { SavedQuery } from './query-saved.js';
import { SqlQuery } from './query-sql.js';

type Language = 'CAML' | 'SQL' | 'Saved queries';

interface Props {
  session: Session;
  /** The list that was last looked at. */
  initial: string | undefined;
  /** The saved query that the user last asked to run. */
  saved: { name: string } | undefined;
  isShown: boolean;
  goTo: (location: Location) => void;
}

export function Query({ saved, ...props }: Props): JSX.Element {
  const { session, isShown } = props;
  const hasSaved = session.opened.description.queries !== undefined;
  const [language, setLanguage] = useState<Language>(hasSaved ? 'Saved queries' : 'CAML');
  const [visited, setVisited] = useState([language]);
  const show = (next: Language): void => {
    setLanguage(next);
    setVisited((old) => [...old, next]);
  };
  useEffect(() => saved && show('Saved queries'), [saved]);
  const languages: Language[] = [...(hasSaved ? (['Saved queries'] as const) : []), 'CAML', 'SQL'];
  const panels: Record<Language, (isSeen: boolean) => JSX.Element> = {
    CAML: (isSeen) => <CamlQuery {...props} isShown={isSeen} />,
    SQL: (isSeen) => <SqlQuery session={session} isShown={isSeen} />,
    'Saved queries': (isSeen) => (
      <SavedQuery key={saved?.name} session={session} initial={saved?.name} isShown={isSeen} />
    ),
  };
  return (
    <div className="page filled">
      <h1>Query</h1>
      <Tabs label="Languages" names={languages} current={language} onChange={show} />
      {languages
        .filter((name) => visited.includes(name))
        .map((name) => (
          <div key={name} className="language" role="tabpanel" aria-label={name} hidden={name !== language}>
            {panels[name](isShown && name === language)}
          </div>
        ))}
    </div>
  );
}
