import { useRef, type JSX } from 'react';
import type { Location } from '../address.js';
import { Tabs } from '../components/tabs.js';
import type { Session } from '../navigation.js';
import { goTo } from '../use-location.js';
import { CamlQuery } from './query-caml.js';
import { SavedQuery } from './query-saved.js';
import { SqlQuery } from './query-sql.js';

type Language = 'CAML' | 'SQL' | 'Saved queries';

interface Props {
  session: Session;
  /** The list that was last looked at. */
  initial: string | undefined;
  location: Extract<Location, { page: 'query' }>;
  isShown: boolean;
}

export function Query({ location, ...props }: Props): JSX.Element {
  const { session, isShown } = props;
  const languages: Language[] = [
    ...(session.opened.description.queries ? (['Saved queries'] as const) : []),
    'CAML',
    'SQL',
  ];
  const language = languages.find((name) => name === location.language) ?? languages[0]!;
  const { current: visited } = useRef(new Set<Language>());
  visited.add(language);
  const panels: Record<Language, (isSeen: boolean) => JSX.Element> = {
    CAML: (isSeen) => <CamlQuery {...props} isShown={isSeen} />,
    SQL: (isSeen) => <SqlQuery session={session} isShown={isSeen} />,
    'Saved queries': (isSeen) => <SavedQuery session={session} name={location.saved} isShown={isSeen} />,
  };
  return (
    <div className="page filled">
      <h1>Query</h1>
      <Tabs
        label="Languages"
        names={languages}
        current={language}
        onChange={(next) => goTo({ ...location, language: next })}
      />
      {languages
        .filter((name) => visited.has(name))
        .map((name) => (
          <div key={name} className="language" role="tabpanel" aria-label={name} hidden={name !== language}>
            {panels[name](isShown && name === language)}
          </div>
        ))}
    </div>
  );
}
