import { useState, type JSX } from 'react';
import { Results } from '../components/results.js';
import { Status } from '../components/status.js';
import type { Session } from '../navigation.js';
import { useJob } from '../use-job.js';
import { goTo } from '../use-location.js';

interface Props {
  session: Session;
  isShown: boolean;
}

function Answer({
  session: { client },
  isShown,
  name,
  parameters,
}: Props & { name: string; parameters: readonly string[] }): JSX.Element {
  const [values, setValues] = useState(parameters.map((each): [string, string] => [each, '']));
  const [asked, setAsked] = useState(parameters.length === 0 ? values : undefined);
  const job = useJob(isShown && asked ? JSON.stringify(asked) : undefined, (own) =>
    client.call('runSql', [{ saved: name, parameters: asked ?? [] }], own),
  );
  return (
    <>
      {parameters.length > 0 && (
        <form
          className="toolbar"
          onSubmit={(event) => {
            event.preventDefault();
            setAsked(values);
          }}
        >
          {values.map(([parameter, value], index) => (
            <label key={parameter}>
              {parameter}
              <input
                value={value}
                onChange={({ target }) => setValues(values.with(index, [parameter, target.value]))}
              />
            </label>
          ))}
          <button className="primary">Run</button>
        </form>
      )}
      {asked && <Results job={job} client={client} label="Rows" noun="row" />}
    </>
  );
}

/** Shows one of a database's saved queries, asks for its parameters, and runs it. */
export function SavedQuery({ name: asked, ...props }: Props & { name: string | undefined }): JSX.Element {
  const { client, opened } = props.session;
  const queries = opened.description.queries ?? [];
  const name = asked ?? queries[0]?.name ?? '';
  const job = useJob(name, (own) => client.call('parametersOf', [name], own));
  return (
    <>
      <div className="toolbar">
        <label>
          Saved query
          <select value={name} onChange={({ target }) => goTo({ page: 'query', saved: target.value })}>
            {queries.map((query, index) => (
              <option key={index}>{query.name}</option>
            ))}
          </select>
        </label>
      </div>
      <pre className="sql" tabIndex={0}>
        {queries.find((query) => query.name === name)?.sql}
      </pre>
      {job.value && !job.isRunning ? (
        <Answer key={name} {...props} name={name} parameters={job.value} />
      ) : (
        <Status job={job} label="Loading" />
      )}
    </>
  );
}
