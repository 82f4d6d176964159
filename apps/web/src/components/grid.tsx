import { useEffect, useMemo, useReducer, useRef, useState, type JSX, type KeyboardEvent, type MouseEvent } from 'react';
import { useVirtualizer } from '@tanstack/react-virtual';
import type { Client } from '../client.js';
import type { Result, Row } from '../worker/protocol.js';
import { CellText, RowIcon } from './grid-cell.js';
import { ColumnHead, fittingWidth } from './grid-head.js';

interface Props {
  client: Client;
  result: Result;
  label: string;
  /** The names of columns. */
  hidden?: string[];
  filtered?: string[];
  sort?: string;
  onSort?: (sort: string) => void;
  onMenu?: (field: string) => void;
  onOpen?: (row: Row) => void;
}

/** The room of an icon, and that of the mark of attachments. */
const [ICON_WIDTH, CLIP_WIDTH] = [52, 24];
/** The widths that the user gave, by the label of the grid and the column. They last as long as the page. */
const WIDTHS = new Map<string, number>();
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
export function Grid({ client, result, label, hidden, filtered, sort, onSort, onMenu, onOpen }: Props): JSX.Element {
  const { handle, rowCount: count, hasIcons, hasAttachments } = result;
  const columns = result.columns
    .map((column, index) => ({ ...column, index }))
    .filter(({ name }) => !hidden?.includes(name));
  const [, redraw] = useReducer((times: number) => times + 1, 0);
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
    if (step === undefined) return row && onOpen?.(row);
    const next = Math.min(Math.max(active + step, 0), count - 1);
    setActive(next);
    virtual.scrollToIndex(next);
  };
  const fitting = useMemo(
    () => result.columns.map((column, index) => fittingWidth(column, index === 0 && hasIcons ? ICON_WIDTH : 0)),
    [result],
  );
  const widths = columns.map(
    ({ name, index }, at) =>
      WIDTHS.get(`${label} ${name}`) ?? fitting[index]! + (at === 0 && hasAttachments ? CLIP_WIDTH : 0),
  );
  const layout = {
    gridTemplateColumns: widths.map((width) => `${width}px`).join(' '),
    minWidth: widths.reduce((sum, width) => sum + width, 0),
  };
  const resize = (name: string, width: number): void => {
    WIDTHS.set(`${label} ${name}`, width);
    redraw();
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
        {columns.map((column, at) => (
          <ColumnHead
            key={column.name}
            {...{ column, sort, onSort, onMenu }}
            width={widths[at]!}
            isFiltered={filtered?.includes(column.name)}
            onResize={(width) => resize(column.name, width)}
          />
        ))}
      </div>
      <div role="rowgroup" className="grid-body" style={{ height: count * ROW_HEIGHT, minWidth: layout.minWidth }}>
        {visible.map(({ index }) => {
          const row = rowAt(index);
          const open = ({ target }: MouseEvent): void => {
            setActive(index);
            if (row && !(target as Element).closest('a')) onOpen?.(row);
          };
          return (
            <div
              key={index}
              id={rowId(index)}
              className={row?.heading === undefined ? 'grid-row' : 'grid-row group'}
              role="row"
              aria-rowindex={index + 2}
              aria-selected={index === active}
              style={{ ...layout, top: index * ROW_HEIGHT }}
              onClick={open}
            >
              {row?.heading !== undefined && <div role="gridcell">{row.heading}</div>}
              {row?.heading === undefined &&
                columns.map(({ name, kind, index: column }, at) => (
                  <div key={name} role="gridcell" className={kind === 'number' ? 'number' : undefined}>
                    {column === 0 && row?.icon && <RowIcon client={client} row={row} />}
                    {at === 0 && Boolean(row?.attachments) && (
                      <span className="icon icon-clip" role="img" aria-label="Has attachments" />
                    )}
                    <CellText cell={row?.cells[column]} />
                  </div>
                ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
