import type { JetType } from '@listport/access';
import { concatBytes } from '@listport/core/adapter-kit';
import { Cursor, viewOf } from './cursor.js';
import { damage } from './damage.js';
import { PAGE_KIND, type Layout } from './layouts.js';
import type { Pages } from './pages.js';

/** How a column stores a value. A `complex` one holds the key of its values in a hidden table. */
export type StoredType = Exclude<JetType, 'autonumber' | 'hyperlink'> | 'complex' | 'extendedDate' | 'unknown';

/** By the number that stands for them in a definition. */
const STORED_TYPES: readonly StoredType[] = [
  ...(['unknown', 'yesno', 'byte', 'integer', 'longinteger', 'currency', 'single', 'double', 'datetime'] as const),
  ...(['binary', 'text', 'oleobject', 'memo', 'unknown', 'unknown', 'replicationid', 'decimal', 'binary'] as const),
  ...(['complex', 'bigint', 'extendedDate'] as const),
];

export const storedTypeOf = (code: number): StoredType => STORED_TYPES[code] ?? 'unknown';

export interface ColumnDefinition {
  name: string;
  type: StoredType;
  /** For a calculated column: the type of its result. Its properties say that. */
  result?: StoredType;
  /** Its bit in a row's mask of nulls. A deleted column leaves a gap. */
  number: number;
  /** A column of fixed length has an offset in the row, and any other has a slot among those that vary. */
  offset?: number;
  slot: number;
  length: number;
  scale: number;
  complexId: number;
  isCounter: boolean;
  isHidden: boolean;
  isHyperlink: boolean;
  isCalculated: boolean;
}

export interface IndexDefinition {
  name: string;
  columns: ColumnDefinition[];
  isPrimary: boolean;
  isUnique: boolean;
}

export interface TableDefinition {
  page: number;
  /** It can be stale. */
  statedRows: number;
  isSystem: boolean;
  /** Points at the map of its pages. */
  pageMap: number;
  columns: ColumnDefinition[];
  indexes: IndexDefinition[];
}

const COLUMN = { fixed: 0x1, counter: 0x4, hidden: 0x10, hyperlink: 0x80 };
const [CALCULATED, SYSTEM_TABLE, UNIQUE] = [0xc0, 0x53, 0x1];
const INDEX_KIND = { primary: 1, relationship: 2 };
const [HEADER_BYTES, COLUMNS_IN_INDEX, NO_COLUMN] = [8, 10, 0xffff];

/** A long definition goes on in further pages. */
async function definitionBytes(pages: Pages, first: number): Promise<Uint8Array> {
  const [pieces, seen] = [[] as Uint8Array[], new Set<number>()];
  for (let number = first; pieces.length === 0 || number !== 0;) {
    if (seen.size === seen.add(number).size) throw damage(number, 'is part of a loop of pages');
    const { bytes, view } = await pages.page(number);
    if (bytes[0] !== PAGE_KIND.definition) throw damage(number, 'should define a table, and does not');
    pieces.push(number === first ? bytes : bytes.subarray(HEADER_BYTES));
    number = view.getUint32(4, true);
  }
  return concatBytes(pieces);
}

function columnOf(block: DataView, name: string, { column: at, isJet3 }: Layout): ColumnDefinition {
  const flags = block.getUint8(at.flags);
  return {
    name,
    type: storedTypeOf(block.getUint8(0)),
    number: block.getUint16(at.number, true),
    offset: flags & COLUMN.fixed ? block.getUint16(at.offset, true) : undefined,
    slot: block.getUint16(at.slot, true),
    length: block.getUint16(at.length, true),
    // These two share their place, as no column has both.
    scale: block.getUint8(12),
    complexId: block.getInt32(11, true),
    isCounter: (flags & COLUMN.counter) !== 0,
    isHidden: (flags & COLUMN.hidden) !== 0,
    isHyperlink: (flags & COLUMN.hyperlink) !== 0,
    isCalculated: !isJet3 && (block.getUint8(at.flags + 1) & CALCULATED) !== 0,
  };
}

export async function readDefinition(pages: Pages, page: number): Promise<TableDefinition> {
  const { layout } = pages;
  const cursor = new Cursor(await definitionBytes(pages, page), () =>
    damage(page, 'has a definition that is cut short'),
  );
  const blocks = (count: number, size: number): DataView[] => {
    const all = cursor.bytes(count * size);
    return Array.from({ length: count }, (_, index) => viewOf(all.subarray(index * size, (index + 1) * size)));
  };
  const nextName = (): string => pages.textOf(cursor.bytes(cursor.number(layout.countSize)));

  const head = viewOf(cursor.bytes(layout.table.end));
  const treeCount = head.getUint32(layout.table.treeCount, true);
  cursor.bytes(treeCount * layout.tree.statisticsSize);
  const columns = blocks(head.getUint16(layout.table.columnCount, true), layout.column.size).map((block) =>
    columnOf(block, nextName(), layout),
  );
  if (columns.length === 0) throw damage(page, 'defines no column');
  const trees = blocks(treeCount, layout.tree.size);
  const indexes = blocks(head.getUint32(layout.table.indexCount, true), layout.index.size).flatMap((block) => {
    const [name, kind] = [nextName(), block.getUint8(layout.index.kind)];
    const tree = trees[block.getUint32(layout.index.tree, true)];
    if (!tree || kind === INDEX_KIND.relationship) return [];
    const numbers = Array.from({ length: COLUMNS_IN_INDEX }, (_, at) =>
      tree.getUint16(layout.tree.columns + at * 3, true),
    );
    return {
      name,
      columns: numbers
        .filter((own) => own !== NO_COLUMN)
        .flatMap((own) => columns.find(({ number }) => number === own) ?? []),
      isPrimary: kind === INDEX_KIND.primary,
      isUnique: (tree.getUint8(layout.tree.flags) & UNIQUE) !== 0,
    };
  });
  return {
    page,
    statedRows: head.getUint32(layout.table.rowCount, true),
    isSystem: head.getUint8(layout.table.kind) === SYSTEM_TABLE,
    pageMap: head.getUint32(layout.table.pageMap, true),
    columns,
    indexes,
  };
}
