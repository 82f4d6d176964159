import { rowBytes, TYPES, type Cell, type TypeName } from './cells.js';
import { numbers, PAGE_SIZE, sized, SLOT, wide, type JetFile } from './file.js';

export interface SampleColumn {
  name: string;
  type: TypeName;
  /** 4 is a counter, and 0x80 a hyperlink. */
  flags?: number;
  scale?: number;
  complexId?: number;
  /** Rows still have its cells. */
  isDeleted?: boolean;
  properties?: Record<string, string>;
}

export interface SampleTable {
  name: string;
  columns: SampleColumn[];
  rows: (Cell[] | { deleted: Cell[] } | { moved: Cell[] })[];
  key?: string[];
  indexes?: { name: string; columns: string[]; unique?: boolean }[];
  properties?: Record<string, string>;
  /** Its flags in MSysObjects. */
  flags?: number;
}

function columnBlocks({ columns }: SampleTable): Buffer[] {
  let [offset, slot] = [0, 0];
  return columns.flatMap(({ type, flags = 0, scale = 0, complexId, isDeleted }, number) => {
    const [code, size]: readonly [number, number?] = TYPES[type];
    const block = Buffer.concat([
      ...[numbers(1, code), numbers(4, 1625), numbers(2, number, slot, number)],
      complexId === undefined ? numbers(1, 28, scale, 0, 0) : numbers(4, complexId),
      ...[numbers(1, flags | 2 | (size ? 1 : 0), 0), numbers(4, 0), numbers(2, offset, size ?? 510)],
    ]);
    if (!size) slot++;
    else if (type !== 'yesno') offset += size;
    return isDeleted ? [] : block;
  });
}

function definitionBytes(table: SampleTable, rowCount: number, pageMap: number): Buffer {
  const { columns, key } = table;
  const indexes = [...(key ? [{ name: 'PrimaryKey', columns: key, unique: true }] : []), ...(table.indexes ?? [])];
  const live = columns.filter(({ isDeleted }) => !isDeleted);
  const trees = indexes.map((index) => {
    const own = Array.from({ length: 10 }, (_, at) => columns.findIndex(({ name }) => name === index.columns[at]));
    return Buffer.concat([
      numbers(4, 1923),
      ...own.flatMap((number) => [numbers(2, number), numbers(1, 1)]),
      numbers(4, 0, 0, 0),
      numbers(2, Number(index.unique ?? 0), 0, 0),
    ]);
  });
  const varying = columns.filter(({ type }) => TYPES[type].length === 1).length;
  return Buffer.concat([
    ...[numbers(4, 0, 1625, rowCount, 0, 1, 0, 0, 0), numbers(1, table.name.startsWith('MSys') ? 0x53 : 0x4e)],
    ...[numbers(2, columns.length, varying, live.length), numbers(4, indexes.length, indexes.length, pageMap, pageMap)],
    ...[
      Buffer.alloc(12 * indexes.length),
      ...columnBlocks(table),
      ...live.map(({ name }) => sized(wide(name))),
      ...trees,
    ],
    ...indexes.map((_, at) =>
      Buffer.concat([
        numbers(4, 1625, at, at),
        numbers(1, 0),
        numbers(4, -1, 0),
        numbers(1, 0, 0, Number(key !== undefined && at === 0)),
        numbers(4, 0),
      ]),
    ),
    ...[...indexes.map(({ name }) => sized(wide(name))), numbers(2, -1)],
  ]);
}

/** Writes a table's rows, and its definition from a page on. Returns the pages of the rows. */
export function addTable(file: JetFile, page: number, table: SampleTable): number[] {
  const types = table.columns.map(({ type }) => type);
  const [own, overflow] = [[] as number[], [] as number[]];
  for (const row of table.rows) {
    if (Array.isArray(row)) file.addRow(page, own, rowBytes(types, row, file));
    else if ('deleted' in row) file.addRow(page, own, rowBytes(types, row.deleted, file), SLOT.deleted | SLOT.moved);
    else
      file.addRow(
        page,
        own,
        numbers(4, file.addRow(page, overflow, rowBytes(types, row.moved, file), SLOT.deleted)),
        SLOT.moved,
      );
  }
  const pages = [...own, ...overflow].sort((a, b) => a - b);
  const bytes = definitionBytes(table, table.rows.filter((row) => !('deleted' in row)).length, file.addPageMap(pages));
  for (let [at, number] = [0, page]; at < bytes.length; at += PAGE_SIZE - 8) {
    const next = at + PAGE_SIZE - 8 < bytes.length ? file.add(2) : 0;
    file.pages[number]!.writeUInt32LE(next, 4);
    bytes.copy(file.pages[number]!, 8, at);
    number = next;
  }
  return pages;
}

/** Writes the properties of a table and of its columns, each as a memo. */
export function propertyBytes({ properties, columns }: Pick<SampleTable, 'properties' | 'columns'>): Buffer | null {
  const owners = [{ name: '', properties }, ...columns].filter((owner) => owner.properties);
  const names = [...new Set(owners.flatMap((owner) => Object.keys(owner.properties ?? {})))];
  const counted = (size: 2 | 4, ...parts: Buffer[]): Buffer =>
    Buffer.concat([numbers(size, Buffer.concat(parts).length + size), ...parts]);
  const chunks = owners.map((owner) => {
    const entries = Object.entries(owner.properties ?? {}).map(([name, text]) =>
      counted(2, numbers(1, 0, 12), numbers(2, names.indexOf(name)), sized(wide(text))),
    );
    return counted(4, numbers(2, owner.name ? 1 : 0), counted(4, sized(wide(owner.name))), ...entries);
  });
  return owners.length === 0
    ? null
    : Buffer.concat([
        Buffer.from('MR2\0'),
        counted(4, numbers(2, 0x80), ...names.map((name) => sized(wide(name)))),
        ...chunks,
      ]);
}
