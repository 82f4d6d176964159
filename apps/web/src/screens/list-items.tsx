// The items of a list: as a grid that can be narrowed, or as the threads or the agenda that they are.
import { useState, type JSX } from 'react';
import { ALL_COLUMNS, type ListLocation } from '../address.js';
import { Dialog } from '../components/dialog.js';
import { Drawn } from '../components/drawn.js';
import { Results } from '../components/results.js';
import { SaveButton } from '../components/save-button.js';
import { Status } from '../components/status.js';
import type { Session } from '../navigation.js';
import { useJob } from '../use-job.js';
import { goTo } from '../use-location.js';
import type { ColumnInfo, ListInfo, Row, Selection } from '../worker/protocol.js';
import { describeFilter, FilterPanel, toggled } from './filter-panel.js';

export interface ListProps {
  session: Session;
  list: ListInfo;
  location: ListLocation;
}

const OWN_VIEWS: Partial<Record<ListInfo['form'], string>> = { discussion: 'Threads', calendar: 'Agenda' };
/** A search waits so long for the next letter, in milliseconds. */
const TYPING_PAUSE = 60;

export function selectionOf({ list, folder, view, search, sort, group, filters }: ListLocation): Selection {
  return { list, folder, view, search, sort, group, filters };
}

function Passage({ session: { client }, list, location }: ListProps): JSX.Element {
  const job = useJob(String(location.part), (own) => client.call('passage', [list.id, location.part], own));
  if (!job.value) return <Status job={job} label="Reading" />;
  const { html, summary, part, parts } = job.value;
  return (
    <>
      <div className="results-bar">
        <span role="status">
          <strong>{summary}</strong>
          <span className="muted"> · {list.zoneNote}</span>
        </span>
        {parts.length > 1 && (
          <select aria-label="Part" value={part} onChange={({ target }) => goTo({ ...location, part: target.value })}>
            {parts.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        )}
      </div>
      <Drawn client={client} html={html} />
    </>
  );
}

function ColumnsPanel({
  location,
  columns,
  onClose,
}: {
  location: ListLocation;
  columns: ColumnInfo[];
  onClose: () => void;
}): JSX.Element {
  const { hidden = [] } = location;
  const shown = columns.filter(({ name }) => !hidden.includes(name));
  return (
    <Dialog title="Columns" className="slim" onClose={onClose}>
      <fieldset className="facets">
        <legend>Shown in this view</legend>
        {columns.map((column) => (
          <label key={column.name} className="check">
            <input
              type="checkbox"
              checked={shown.includes(column)}
              disabled={shown.length === 1 && shown.includes(column)}
              onChange={() => goTo({ ...location, hidden: toggled(hidden, column.name) })}
            />
            {column.title}
          </label>
        ))}
      </fieldset>
      <p className="muted">The view "All columns" has the rest. Drag the edge of a column's title to resize it.</p>
    </Dialog>
  );
}

/** The filters and the grouping in force, each with the way to lift it. */
function Chips({ location, columns }: { location: ListLocation; columns: ColumnInfo[] }): JSX.Element {
  const { filters = [], group } = location;
  const chip = (text: string, without: Partial<ListLocation>): JSX.Element => (
    <button
      key={text}
      className="removable"
      aria-label={`Remove: ${text}`}
      onClick={() => goTo({ ...location, ...without })}
    >
      <span>{text}</span> ✕
    </button>
  );
  return (
    <div className="actions chips">
      {filters.map((filter) => chip(describeFilter(filter, columns), { filters: toggled(filters, filter) }))}
      {group && chip(`Grouped by ${columns.find(({ name }) => name === group)?.title ?? group}`, { group: undefined })}
    </div>
  );
}

function ViewChoice({ list, location }: ListProps): JSX.Element | null {
  const first = OWN_VIEWS[list.form] ?? list.defaultView;
  if (!first && list.views.length === 0) return null;
  const choices = [
    ...(first ? [['', first]] : []),
    ...list.views.filter((title) => OWN_VIEWS[list.form] ?? title !== first).map((title) => [title, title]),
    [first ? ALL_COLUMNS : '', 'All columns'],
  ];
  const value = choices.find(([own]) => own === location.view)?.[0] ?? '';
  return (
    <select
      aria-label="View"
      value={value}
      onChange={({ target }) => goTo({ ...location, view: target.value || undefined, sort: undefined, hidden: [] })}
    >
      {choices.map(([own, title]) => (
        <option key={own} value={own}>
          {title}
        </option>
      ))}
    </select>
  );
}

export function ListItems(props: ListProps): JSX.Element {
  const {
    session: { client },
    list,
    location,
  } = props;
  const { view, search = '', filters = [], group, sort, hidden } = location;
  const [filtering, setFiltering] = useState<string>();
  const [isChoosingColumns, setChoosingColumns] = useState(false);
  const selection = selectionOf(location);
  const job = useJob(
    JSON.stringify(selection),
    (own) => client.call('select', [selection], own),
    search ? TYPING_PAUSE : 0,
  );
  const { columns = [], allColumns = [] } = job.value ?? {};
  const isPassage = list.form in OWN_VIEWS && view === undefined && !search && filters.length === 0 && !group;
  const open = ({ id, folder }: Row): void =>
    goTo(folder === undefined ? { ...location, item: id } : { ...location, folder, search: undefined });
  const hasTimes = columns.some(({ kind }) => kind === 'date');
  return (
    <>
      <div className="list-tools">
        <input
          type="search"
          aria-label="Search this list"
          placeholder="Search this list"
          value={search}
          onChange={({ target }) => goTo({ ...location, search: target.value }, search !== '')}
        />
        <ViewChoice {...props} />
        <button disabled={allColumns.length === 0} onClick={() => setFiltering((allColumns[1] ?? allColumns[0])?.name)}>
          Filter
        </button>
        {!isPassage && <button onClick={() => setChoosingColumns(true)}>Columns</button>}
      </div>
      <Chips location={location} columns={allColumns} />
      {isPassage ? (
        <Passage {...props} />
      ) : (
        <Results
          {...{ job, client, sort, hidden }}
          label={`Items of ${list.title}`}
          note={hasTimes ? list.zoneNote : undefined}
          filtered={filters.map(({ field }) => field)}
          actions={
            list.hasFiles && (
              <SaveButton label="Download all" make={(own) => client.call('downloadAll', [selection], own)} />
            )
          }
          onSort={(next) => goTo({ ...location, sort: next })}
          onMenu={setFiltering}
          onOpen={open}
        />
      )}
      {filtering !== undefined && (
        <FilterPanel
          {...{ client, location, selection }}
          columns={allColumns}
          field={filtering}
          onShow={setFiltering}
        />
      )}
      {isChoosingColumns && (
        <ColumnsPanel location={location} columns={columns} onClose={() => setChoosingColumns(false)} />
      )}
    </>
  );
}
