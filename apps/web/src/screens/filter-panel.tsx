import type { JSX } from 'react';
import { counted } from '@listport/core/adapter-kit';
import type { ListLocation } from '../address.js';
import type { Client } from '../client.js';
import { Dialog } from '../components/dialog.js';
import { Status } from '../components/status.js';
import { useJob } from '../use-job.js';
import { goTo } from '../use-location.js';
import type { ColumnFilter, ColumnInfo, Selection } from '../worker/protocol.js';

interface Props {
  client: Client;
  location: ListLocation;
  selection: Selection;
  columns: ColumnInfo[];
  field: string;
  /** Turns to another column, or closes. */
  onShow: (field: string | undefined) => void;
}

export const toggled = <T,>(all: readonly T[] = [], one: T): T[] =>
  all.includes(one) ? all.filter((each) => each !== one) : [...all, one];

/** Says what a filter keeps: "Status: Open, Late". */
export function describeFilter(
  { field, values = [], contains, from, to, id }: ColumnFilter,
  columns: readonly ColumnInfo[],
): string {
  const parts = [
    values.map((text) => text || '(empty)').join(', '),
    contains && `has "${contains}"`,
    from && `from ${from}`,
    to && `to ${to}`,
    id !== undefined && `ID ${id}`,
  ];
  return `${columns.find(({ name }) => name === field)?.title ?? field}: ${parts.filter(Boolean).join(' ')}`;
}

/** Counts the values of one column, and filters or groups by it. */
export function FilterPanel({ client, location, selection, columns, field, onShow }: Props): JSX.Element {
  const { filters = [] } = location;
  const { kind = 'text' } = columns.find(({ name }) => name === field) ?? {};
  const own = filters.find((filter) => filter.field === field) ?? { field };
  const job = useJob(JSON.stringify([selection, field]), async (each) => ({
    field,
    ...(await client.call('countValues', [selection, field], each)),
  }));
  const counts = job.value?.field === field ? job.value : undefined;
  const change = (part: Partial<ColumnFilter>, isTyping: boolean): void => {
    const next = { ...own, ...part };
    const isEmpty = !next.values?.length && !next.contains && !next.from && !next.to && next.id === undefined;
    goTo(
      { ...location, filters: [...filters.filter((filter) => filter !== own), ...(isEmpty ? [] : [next])] },
      isTyping && filters.includes(own),
    );
  };
  const input = (label: string, key: 'contains' | 'from' | 'to'): JSX.Element => (
    <label>
      {label}
      <input
        type={kind}
        step="any"
        value={own[key] ?? ''}
        onChange={({ target }) => change({ [key]: target.value || undefined }, true)}
      />
    </label>
  );
  const isGrouped = location.group === field;
  return (
    <Dialog title="Filter and group" className="slim" onClose={() => onShow(undefined)}>
      <label>
        Column
        <select value={field} onChange={({ target }) => onShow(target.value)}>
          {columns.map(({ name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <div className="actions">
        <button onClick={() => goTo({ ...location, group: isGrouped ? undefined : field })}>
          {isGrouped ? 'Stop grouping' : 'Group by this column'}
        </button>
      </div>
      {kind === 'text' ? (
        input('Contains', 'contains')
      ) : (
        <div className="range">
          {input('From', 'from')}
          {input('To', 'to')}
        </div>
      )}
      {counts ? (
        <fieldset className="facets">
          <legend>
            {counted(counts.distinct, 'value')}
            {counts.distinct > counts.values.length && `, the ${counts.values.length} commonest`}
          </legend>
          {counts.values.map(([text, count]) => (
            <label key={text} className="check">
              <input
                type="checkbox"
                checked={own.values?.includes(text) ?? false}
                onChange={() => change({ values: toggled(own.values, text) }, false)}
              />
              <span>{text.slice(0, 200) || '(empty)'}</span>
              <span className="muted">{count.toLocaleString('en')}</span>
            </label>
          ))}
        </fieldset>
      ) : (
        <Status job={job} label="Counting" />
      )}
    </Dialog>
  );
}
