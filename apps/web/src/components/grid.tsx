import { useEffect, useRef, useState, type JSX, type KeyboardEvent } from 'react';
import { useVirtualizer } from '@tanstack/react-virtual';
import type { Client } from '../client.js';
import type { Result, Row, Selection } from '../worker/protocol.js';

interface Props {
  client: Client;
  result: Result;
  label: string;
  sort?: Selection['sort'];
  onSort?: (sort: Selection['sort']) => void;
  onOpen?: (id: number) => void;
}

const ROW_HEIGHT = 36;
const PAGE = 100;

/** Fetches the pages that hold a range of rows, and forgets the others. */
function useRows(client: Client, handle: number, first: number, last: number): (index: number) => Row | undefined {
  const [loaded, setLoaded] = useState<{ handle: number; start: number; rows: Row[] }>();
  const [start, end] = [Math.floor(first / PAGE) * PAGE, (Math.floor(last / PAGE) + 1) * PAGE];
  useEffect(() => {
    const controller = new AbortController();
    void client
      .call('rows', [handle, start, end - start], controller)
      .then((rows) => setLoaded({ handle, start, rows }));
    return () => controller.abort();
  }, [client, handle, start, end]);
  return (index) => (loaded?.handle === handle ? loaded.rows[index - loaded.start] : undefined);
}

/** A grid of any number of rows. Only those in sight exist in the page. */
export function Grid({ client, result, label, sort, onSort, onOpen }: Props): JSX.Element {
  const { handle, count, columns } = result;
  const scroller = useRef<HTMLDivElement>(null);
  const [active, setActive] = useState(0);
  const virtual = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    scrollMargin: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
  });
  const visible = virtual.getVirtualItems();
  const rowAt = useRows(client, handle, Math.max((visible[0]?.index ?? 0) - 20, 0), (visible.at(-1)?.index ?? 0) + 20);
  useEffect(() => {
    setActive(0);
    scroller.current?.scrollTo({ top: 0 });
  }, [handle]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 15, PageUp: -15, Home: -count, End: count }[event.key];
    const row = rowAt(active);
    if (event.target !== event.currentTarget || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step === undefined) return row && onOpen?.(row.id);
    const next = Math.min(Math.max(active + step, 0), count - 1);
    setActive(next);
    virtual.scrollToIndex(next);
  };
  const widths = columns.map(({ isNumber, title }, index) =>
    index === 0 ? 80 : isNumber ? Math.max(110, title.length * 9 + 40) : 200,
  );
  const layout = {
    gridTemplateColumns: widths.map((width) => (width === 200 ? `minmax(${width}px, 1fr)` : `${width}px`)).join(' '),
    minWidth: widths.reduce((sum, width) => sum + width, 0),
  };
  const rowId = (index: number): string => `row-${handle}-${index}`;
  return (
    <div
      ref={scroller}
      className="grid"
      role="grid"
      aria-label={label}
      aria-rowcount={count + 1}
      tabIndex={0}
      onKeyDown={onKeyDown}
      aria-activedescendant={visible.some(({ index }) => index === active) ? rowId(active) : undefined}
    >
      <div className="grid-row grid-head" role="row" aria-rowindex={1} style={layout}>
        {columns.map(({ name, title, isNumber }) => {
          const direction = sort?.field === name ? (sort.descending ? 'descending' : 'ascending') : undefined;
          return (
            <div key={name} role="columnheader" aria-sort={direction} className={isNumber ? 'number' : undefined}>
              {onSort ? (
                <button onClick={() => onSort({ field: name, descending: direction === 'ascending' })}>
                  {title}
                  <span aria-hidden="true">{direction && (sort?.descending ? ' ↓' : ' ↑')}</span>
                </button>
              ) : (
                title
              )}
            </div>
          );
        })}
      </div>
      <div role="rowgroup" className="grid-body" style={{ height: count * ROW_HEIGHT, minWidth: layout.minWidth }}>
        {visible.map(({ index }) => {
          const row = rowAt(index);
          const open = (): void => {
            setActive(index);
            if (row) onOpen?.(row.id);
          };
          return (
            <div
              key={index}
              id={rowId(index)}
              className="grid-row"
              role="row"
              aria-rowindex={index + 2}
              aria-selected={index === active}
              style={{ ...layout, top: index * ROW_HEIGHT }}
              onClick={open}
            >
              {columns.map(({ name, isNumber }, column) => (
                <div key={name} role="gridcell" className={isNumber ? 'number' : undefined}>
                  {row?.cells[column]}
                </div>
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
