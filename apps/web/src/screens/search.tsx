import type { JSX } from 'react';
import { counted } from '@listport/core/adapter-kit';
import { Status } from '../components/status.js';
import type { Session } from '../navigation.js';
import { useJob } from '../use-job.js';

const MOST_LISTS = 100;

/** What some words find in all lists and file names. */
export function Search({ session: { client }, search }: { session: Session; search: string }): JSX.Element {
  const job = useJob(search, (own) => client.call('search', [search], own), 60);
  const found = job.value ?? [];
  const total = found.reduce((sum, { count }) => sum + count, 0);
  return (
    <div className="page">
      <h1>Search</h1>
      <div className="results-bar">
        {job.isRunning || job.failure ? (
          <Status job={job} label="Searching" />
        ) : (
          <span role="status">
            {search.trim()
              ? `${counted(total, 'result')} in ${counted(found.length, 'list')}`
              : 'Type some words, in any order.'}
          </span>
        )}
      </div>
      {found.map(({ title, count, href, first }, index) => (
        <section key={href} className="found" aria-label={title}>
          <h2>
            <a href={href}>{title}</a> <span className="muted">{count > 0 && counted(count, 'result')}</span>
          </h2>
          {(index < MOST_LISTS ? first : []).map((hit, at) => (
            <p key={at}>
              <a href={hit.href}>{hit.title}</a> <span className="muted">{hit.excerpt}</span>
            </p>
          ))}
          {count > first.length && <a href={href}>Show all {count.toLocaleString('en')}</a>}
        </section>
      ))}
    </div>
  );
}
