import { useEffect, useState, type JSX } from 'react';
import type { Location } from '../address.js';
import { SaveButton } from '../components/save-button.js';
import { Status } from '../components/status.js';
import { listsIn, type Session } from '../navigation.js';
import { useJob } from '../use-job.js';
import { goTo } from '../use-location.js';
import type { ConversionRequest, ListInfo, OptionValues } from '../worker/protocol.js';
import { OptionControl } from './convert-options.js';
import { Outcome } from './convert-outcome.js';
import { toggled } from './filter-panel.js';

/** What most people come for. A format is named by its ID and its ending. */
const GOALS = [
  { format: 'xlsx.xlsx', icon: 'sheet', title: 'Excel', text: 'A workbook with a sheet for each list' },
  { format: 'folder', icon: 'folder', title: 'Documents', text: 'Every document and attachment, in its folder' },
  {
    format: 'html',
    icon: 'page',
    title: 'Archive',
    text: 'The whole site as pages to read and search, with no server',
  },
  { format: 'pnp.pnp', icon: 'zip', title: 'SharePoint Online', text: 'A template for PnP PowerShell to apply' },
];
/** What any conversion can do to a site, whatever its format. */
const STEPS = { latestVersions: 'Leave out earlier versions', clampDates: 'Move impossible dates into 1900 to 8900' };
const TAKE_LOGINS = ['pnp', 'migration', 'deployment'];

function ListChoice({
  lists,
  chosen,
  onChange,
}: {
  lists: ListInfo[];
  chosen?: string[];
  onChange: (chosen?: string[]) => void;
}): JSX.Element {
  const ids = chosen ?? lists.map(({ id }) => id);
  const toggle = (id: string): void => {
    const next = toggled(ids, id);
    onChange(next.length === lists.length ? undefined : next);
  };
  return (
    <fieldset>
      <legend>Lists</legend>
      <div className="choices">
        {lists.map(({ id, title }) => (
          <label key={id} className="check">
            <input type="checkbox" checked={ids.includes(id)} onChange={() => toggle(id)} />
            {title}
          </label>
        ))}
      </div>
      {lists.length > 3 && (
        <button className="link" onClick={() => onChange(chosen ? undefined : [])}>
          {chosen ? 'Select all' : 'Select none'}
        </button>
      )}
    </fieldset>
  );
}

export function Convert({
  session,
  location,
}: {
  session: Session;
  location: Extract<Location, { page: 'convert' }>;
}): JSX.Element {
  const { client, opened } = session;
  const targets = opened.writers.flatMap((writer) =>
    writer.endings.map((ending) => ({ writer, ending, key: writer.id + ending })),
  );
  const named = (format: string | undefined): (typeof targets)[number] | undefined =>
    targets.find(({ key }) => key === format) ?? targets.find(({ writer }) => writer.id === format);
  const { writer, ending, key: format } = named(location.format) ?? named(GOALS[0]!.format)!;
  // The format and the switches are in the address, where a remedy's link can set them.
  const { on = [] } = location;
  const [lists, setLists] = useState<string[]>();
  const [values, setValues] = useState<OptionValues>({});
  const [userMap, setUserMap] = useState<File>();
  const options = Object.entries(writer.options).map(
    ([name, { type }]) => [name, type === 'boolean' ? on.includes(name) || undefined : values[name]] as const,
  );
  const request: ConversionRequest = {
    format: writer.id,
    ending,
    lists,
    options: Object.fromEntries(options),
    latestVersions: on.includes('latestVersions'),
    clampDates: on.includes('clampDates'),
    userMap: TAKE_LOGINS.includes(writer.id) ? userMap : undefined,
  };
  // A result is shown only beside the choices that made it.
  const choices = JSON.stringify([request, userMap?.name, userMap?.lastModified]);
  const [asked, setAsked] = useState<{ choices: string; number: number }>();
  const ask = (): void => setAsked({ choices, number: (asked?.number ?? 0) + 1 });
  // Whoever picks a goal or follows a remedy wants to see what comes of it.
  useEffect(() => {
    if (lists?.length !== 0 && location.format !== undefined && (asked ?? GOALS.some((goal) => goal.format === format)))
      ask();
  }, [location]);
  const isCurrent = asked?.choices === choices;
  const job = useJob(isCurrent ? String(asked.number) : undefined, (own) => client.call('convert', [request], own));
  // A format either writes versions unless it is told not to, or only when it is asked. An archive always takes them.
  const ownOptions = Object.entries(writer.options).filter(([name]) => name !== 'versions' || writer.id !== 'html');
  const steps = Object.entries(STEPS).filter(
    ([name]) => name !== 'latestVersions' || !ownOptions.some(([own]) => own === 'versions'),
  );
  const toggle = (name: string): void => goTo({ page: 'convert', format, on: toggled(on, name) }, true);
  return (
    <div className="page">
      <h1>Convert</h1>
      <div className="goals" role="group" aria-label="What to make">
        {GOALS.map((goal) => (
          <button
            key={goal.format}
            aria-pressed={goal.format === format && asked !== undefined}
            onClick={() => (goal.format === location.format ? ask() : goTo({ page: 'convert', format: goal.format }))}
          >
            <strong>
              <span className={`icon icon-${goal.icon}`} />
              {goal.title}
            </strong>
            <span className="muted">{goal.text}</span>
          </button>
        ))}
      </div>
      <div className="convert">
        <section className="outcome" aria-label="Outcome">
          {isCurrent ? (
            <Status job={job} label="Converting" />
          ) : (
            <p className="empty">Choose what to make. You will see what it loses before you download it.</p>
          )}
          {isCurrent && !job.isRunning && !job.isCancelled && job.value && (
            <Outcome {...job.value} session={session} conversion={{ format, on }} />
          )}
        </section>
        <div className="form">
          <label>
            Format
            <select value={format} onChange={({ target }) => goTo({ page: 'convert', format: target.value })}>
              {targets.map((target) => (
                <option key={target.key} value={target.key}>
                  {target.writer.title} ({target.ending || 'a zipped folder'})
                </option>
              ))}
            </select>
          </label>
          <ListChoice lists={listsIn(opened.web)} chosen={lists} onChange={setLists} />
          <fieldset key={format}>
            <legend>Options</legend>
            {steps.map(([name, description]) => (
              <OptionControl
                key={name}
                definition={{ type: 'boolean', use: 'repair', description }}
                value={on.includes(name)}
                onChange={() => toggle(name)}
              />
            ))}
            {ownOptions.map(([name, definition]) => (
              <OptionControl
                key={name}
                definition={definition}
                value={request.options[name]}
                onChange={(value) =>
                  definition.type === 'boolean' ? toggle(name) : setValues({ ...values, [name]: value })
                }
              />
            ))}
          </fieldset>
          {TAKE_LOGINS.includes(writer.id) && opened.users.length > 0 && (
            <fieldset>
              <legend>People</legend>
              <SaveButton label="Download the list of people" make={(own) => client.call('userMap', [], own)} />
              <label>
                New logins: that list, filled in
                <input type="file" onChange={({ target }) => setUserMap(target.files?.[0])} />
              </label>
            </fieldset>
          )}
          <button className={isCurrent ? undefined : 'primary'} disabled={lists?.length === 0} onClick={ask}>
            Preview the conversion
          </button>
        </div>
      </div>
    </div>
  );
}
