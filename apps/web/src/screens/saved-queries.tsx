import type { JSX } from 'react';
import { goTo } from '../use-location.js';
import type { Opened } from '../worker/protocol.js';

export function SavedQueries({ opened }: { opened: Opened }): JSX.Element {
  return (
    <div className="page">
      <h1>Saved queries</h1>
      {opened.description.queries?.map(({ name, kind, sql, description }, index) => (
        <section key={index} className="saved-query" aria-label={name}>
          <h2>{name}</h2>
          {description && <p className="muted">{description}</p>}
          <pre className="sql" tabIndex={0}>
            {sql}
          </pre>
          {['select', 'union', 'crosstab'].includes(kind) ? (
            <button onClick={() => goTo({ page: 'query', saved: name })}>Run</button>
          ) : (
            <p className="muted">An action or pass-through query, which is never run.</p>
          )}
        </section>
      ))}
    </div>
  );
}
