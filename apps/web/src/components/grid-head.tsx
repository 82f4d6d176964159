import { useRef, type JSX, type KeyboardEvent, type PointerEvent } from 'react';
import type { ColumnInfo } from '../worker/protocol.js';

const [NARROWEST, WIDEST, WIDEST_AT_FIRST] = [56, 1600, 400];
const [AROUND_A_VALUE, AROUND_A_TITLE] = [30, 62];
const KEY_STEP = 24;
const RULER = document.createElement('canvas').getContext('2d')!;

/** Returns the width in which a column's title and most of its values fit. `more` is for what stands beside them. */
export function fittingWidth({ title, longest }: ColumnInfo, more: number): number {
  const widthOf = (text: string, font: string): number => {
    RULER.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
    return RULER.measureText(text).width;
  };
  const forValues = Math.max(0, ...longest.map((text) => widthOf(text, '15px'))) + AROUND_A_VALUE + more;
  return Math.ceil(Math.min(Math.max(forValues, widthOf(title, '600 14px') + AROUND_A_TITLE), WIDEST_AT_FIRST));
}

interface Props {
  column: ColumnInfo;
  width: number;
  sort?: string;
  isFiltered?: boolean;
  onResize: (width: number) => void;
  onSort?: (sort: string) => void;
  onMenu?: (field: string) => void;
}

function Resizer({ column, width, onResize }: Props): JSX.Element {
  const grip = useRef<number>(undefined);
  const resize = (wanted: number): void => onResize(Math.round(Math.min(Math.max(wanted, NARROWEST), WIDEST)));
  const onPointerDown = ({ currentTarget, pointerId, clientX }: PointerEvent): void => {
    currentTarget.setPointerCapture(pointerId);
    grip.current = clientX - width;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    resize(width + step);
  };
  return (
    <span
      className="resizer"
      role="separator"
      aria-orientation="vertical"
      aria-label={`Width of ${column.title}`}
      aria-valuenow={width}
      aria-valuemin={NARROWEST}
      aria-valuemax={WIDEST}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onPointerMove={({ clientX }) => grip.current !== undefined && resize(clientX - grip.current)}
      onLostPointerCapture={() => (grip.current = undefined)}
      onKeyDown={onKeyDown}
    />
  );
}

export function ColumnHead(props: Props): JSX.Element {
  const { column, sort, isFiltered, onSort, onMenu } = props;
  const { name, title, kind } = column;
  const direction = (['ascending', 'descending'] as const)[[name, `-${name}`].indexOf(sort ?? '')];
  return (
    <div role="columnheader" aria-sort={direction} className={kind === 'number' ? 'number' : undefined}>
      {onSort ? (
        <button className="sort" onClick={() => onSort(direction === 'ascending' ? `-${name}` : name)}>
          {title}
          <span aria-hidden="true">{direction && { ascending: ' ↑', descending: ' ↓' }[direction]}</span>
        </button>
      ) : (
        <span className="sort">{title}</span>
      )}
      {onMenu && (
        <button
          className={isFiltered ? 'menu filtered' : 'menu'}
          aria-label={`Filter, count or group by ${title}`}
          onClick={() => onMenu(name)}
        >
          <svg viewBox="0 0 12 12" width="12" height="12" aria-hidden="true">
            <path d="M1 2h10L7 6.5V11L5 9.5v-3z" fill="currentColor" />
          </svg>
        </button>
      )}
      <Resizer {...props} />
    </div>
  );
}
