import { useState, type JSX } from 'react';
import { Status } from '../components/status.js';
import type { Session } from '../navigation.js';
import { useJob } from '../use-job.js';
import type { OptionValues, Reading } from '../worker/protocol.js';
import { OptionControl } from './convert-options.js';

const COLUMN_TYPES = ['text', 'number', 'currency', 'percent', 'date', 'datetime', 'yesno'];
const ALL_COLUMNS = '*';

/** A choice of type for each column. `given` holds one `TITLE=TYPE` for each that is not guessed. */
function ColumnTypes({
  titles,
  given,
  onChange,
}: {
  titles: string[];
  given: string[];
  onChange: (given: string[]) => void;
}): JSX.Element {
  const types = new Map(given.map((entry) => [entry.replace(/=[^=]*$/, ''), entry.replace(/^.*=/s, '')]));
  const change = (title: string, type: string): void =>
    onChange([...new Map(types).set(title, type)].filter(([, own]) => own !== '').map((entry) => entry.join('=')));
  return (
    <fieldset>
      <legend>Types of columns</legend>
      <div className="settings">
        {[ALL_COLUMNS, ...new Set([...titles, ...types.keys()].filter((title) => title !== ALL_COLUMNS))].map(
          (title) => (
            <label key={title}>
              {title === ALL_COLUMNS ? 'All columns' : title}
              <select value={types.get(title) ?? ''} onChange={({ target }) => change(title, target.value)}>
                <option value="">Default</option>
                {COLUMN_TYPES.map((type) => (
                  <option key={type}>{type}</option>
                ))}
              </select>
            </label>
          ),
        )}
      </div>
    </fieldset>
  );
}

/** The time zone, and for a table whatever overrules a guess. */
export function ReadingOptions({ session: { client, opened, replace } }: { session: Session }): JSX.Element {
  const [reading, setReading] = useState<Reading>(opened.reading);
  const [asked, setAsked] = useState<Reading>();
  const job = useJob(asked && JSON.stringify(asked), async (own) =>
    replace(await client.call('reread', [asked!], own)),
  );
  const setOption = (name: string, value: OptionValues[string]): void =>
    setReading({ ...reading, options: { ...reading.options, [name]: value } });
  const chooseZone = (timeZone: string | undefined): void => {
    setReading({ ...reading, timeZone });
    setAsked({ ...reading, timeZone });
  };
  const { columnType, ...others } = opened.readOptions;
  const titles = opened.description.lists.flatMap(({ fields }) =>
    fields.filter(({ own }) => own).map(({ title }) => title),
  );
  const given = reading.options.columnType;
  return (
    <section className="form" aria-label="How it is read">
      <div className="settings">
        <label>
          Time zone
          <select value={reading.timeZone ?? ''} onChange={({ target }) => chooseZone(target.value || undefined)}>
            <option value="">{opened.timeZone ? `The site's own: ${opened.timeZone}` : 'Not known'}</option>
            {[...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((zone) => (
              <option key={zone}>{zone}</option>
            ))}
          </select>
        </label>
        {Object.entries(others).map(([name, definition]) => (
          <OptionControl
            key={name}
            definition={definition}
            value={reading.options[name]}
            onChange={(value) => setOption(name, value)}
          />
        ))}
      </div>
      {columnType && (
        <ColumnTypes
          titles={titles}
          given={Array.isArray(given) ? given : []}
          onChange={(types) => setOption('columnType', types)}
        />
      )}
      {Object.keys(opened.readOptions).length > 0 && (
        <div className="actions">
          <button onClick={() => setAsked(reading)}>Read again</button>
        </div>
      )}
      <Status job={job} label="Reading" />
    </section>
  );
}
