import { useState, type JSX } from 'react';
import { Results } from '../components/results.js';
import { listsIn, type Session } from '../navigation.js';
import { useJob } from '../use-job.js';

/** Runs SQLite's SQL over the whole package. */
export function SqlQuery({
  session: { client, opened },
  isShown,
}: {
  session: Session;
  isShown: boolean;
}): JSX.Element {
  const title = listsIn(opened.web).find(({ count }) => count > 0)?.title;
  const [sql, setSql] = useState(
    title === undefined ? 'SELECT 1' : `SELECT *\nFROM "${title.replaceAll('"', '""')}"\nLIMIT 100`,
  );
  // SQL cannot be stopped once it runs, so half-typed SQL must not.
  const [asked, setAsked] = useState(sql);
  const job = useJob(isShown ? asked : undefined, (own) => client.call('runSql', [{ sql: asked }], own));
  const schema = useJob(job.value && 'schema', (own) => client.call('sqlSchema', [], own)).value ?? [];
  return (
    <>
      <textarea
        className="sql"
        aria-label="SQL"
        rows={6}
        spellCheck={false}
        value={sql}
        onChange={({ target }) => setSql(target.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && setAsked(sql)}
      />
      <div className="toolbar">
        <button className="primary" onClick={() => setAsked(sql)}>
          Run
        </button>
        <details className="schema">
          <summary>Tables and columns</summary>
          <dl tabIndex={0}>
            {schema.map(({ name, columns }) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{columns.join(', ')}</dd>
              </div>
            ))}
          </dl>
        </details>
      </div>
      <Results job={job} client={client} label="Rows" noun="row" />
    </>
  );
}
