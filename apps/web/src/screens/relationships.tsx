import type { JSX } from 'react';
import { counted, truncate } from '@listport/core/adapter-kit';
import { Table } from '../components/table.js';
import { goTo } from '../use-location.js';
import type { ListInfo } from '../worker/protocol.js';

const shortened = (text: string, length: number): string =>
  text.length > length ? `${truncate(text, length - 1)}…` : text;

const [WIDTH, HEAD, LINE, GAP_X, GAP_Y] = [190, 50, 24, 80, 24];

interface Box {
  list: ListInfo;
  lookups: ListInfo['fields'];
  x: number;
  y: number;
  height: number;
}

/** Puts each list in a column to the right of those that it looks up. */
function layOut(lists: readonly ListInfo[]): Box[] {
  const lookupsOf = (list: ListInfo): ListInfo['fields'] => list.fields.filter(({ target, own }) => target && own);
  const depths = new Map<string | undefined, number>();
  const depthOf = (list: ListInfo): number => {
    if (!depths.has(list.id)) {
      // Marking it first ends a cycle.
      depths.set(list.id, -1);
      depths.set(
        list.id,
        1 + Math.max(-1, ...lists.filter(({ id }) => lookupsOf(list).some(({ target }) => target === id)).map(depthOf)),
      );
    }
    return depths.get(list.id)!;
  };
  const bottoms: number[] = [];
  return lists.map((list) => {
    const [depth, lookups] = [depthOf(list), lookupsOf(list)];
    const box = {
      list,
      lookups,
      x: 40 + depth * (WIDTH + GAP_X),
      y: bottoms[depth] ?? 16,
      height: HEAD + lookups.length * LINE + (lookups.length > 0 ? 8 : 0),
    };
    bottoms[depth] = box.y + box.height + GAP_Y;
    return box;
  });
}

function arrow(from: Box, index: number, to: Box): string {
  const [y, targetY] = [from.y + HEAD + index * LINE + LINE / 2, to.y + 20];
  return to.x < from.x
    ? `M${from.x} ${y}C${from.x - 50} ${y} ${to.x + WIDTH + 50} ${targetY} ${to.x + WIDTH + 2} ${targetY}`
    : `M${from.x} ${y}C${from.x - 36} ${y} ${to.x - 40} ${targetY} ${to.x - 2} ${targetY}`;
}

export function Relationships({ lists }: { lists: readonly ListInfo[] }): JSX.Element {
  const targets = new Set(lists.flatMap(({ fields }) => fields.filter(({ own }) => own).map(({ target }) => target)));
  const boxes = layOut(
    lists.filter(
      ({ id, fields, system }) => !system || targets.has(id) || fields.some(({ target, own }) => target && own),
    ),
  );
  const links = boxes.flatMap((box) =>
    box.lookups.map((field, index) => ({ box, field, index, to: boxes.find(({ list }) => list.id === field.target) })),
  );
  const name = (list: ListInfo): JSX.Element => (
    <button className="link" onClick={() => goTo({ page: 'list', list: list.id })}>
      {list.title}
    </button>
  );
  return (
    <div className="page">
      <h1>Relationships</h1>
      <p className="muted">Each arrow leads from a lookup to the list that it looks up.</p>
      <div className="diagram" role="region" aria-label="Diagram" tabIndex={0}>
        <svg
          role="img"
          aria-label={`${counted(boxes.length, 'list')} and ${counted(links.length, 'lookup')}`}
          width={Math.max(0, ...boxes.map(({ x }) => x)) + WIDTH + 24}
          height={Math.max(0, ...boxes.map(({ y, height }) => y + height)) + 16}
        >
          <marker id="head" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto">
            <path d="M0 0L8 4L0 8z" />
          </marker>
          {links.map(
            ({ box, index, to }, key) =>
              to && <path key={key} className="arrow" d={arrow(box, index, to)} markerEnd="url(#head)" />,
          )}
          {boxes.map(({ list, lookups, x, y, height }) => (
            <g key={list.id} transform={`translate(${x} ${y})`} onClick={() => goTo({ page: 'list', list: list.id })}>
              <rect width={WIDTH} height={height} rx="8" />
              <text x="12" y="22" className="title">
                {shortened(list.title, 22)}
              </text>
              <text x="12" y="39" className="note">
                {counted(list.count, 'item')}
              </text>
              {lookups.map((field, index) => (
                <text key={field.name} x="12" y={HEAD + index * LINE + 17}>
                  {shortened(field.title, 24)}
                </text>
              ))}
            </g>
          ))}
        </svg>
      </div>
      {links.length > 0 && (
        <Table
          label="Lookups"
          headers={['List', 'Lookup', 'Looks up']}
          rows={links.map(({ box, field, to }) => [
            name(box.list),
            field.title,
            to ? name(to.list) : 'a list that is not in the package',
          ])}
        />
      )}
    </div>
  );
}
