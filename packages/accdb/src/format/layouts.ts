// Microsoft has published no specification of the file. HACKING.md in mdbtools describes its pages.

/** Where things lie. Access 97 has Jet 3's layout, and every later release has Jet 4's. */
export interface Layout {
  isJet3: boolean;
  pageSize: number;
  /** The bytes of a count or an offset in a row, and of the length of a name. */
  countSize: 1 | 2;
  /** In a page of rows: their number, which the offset of each follows. */
  rowCountAt: number;
  /** In a table's definition. */
  table: Record<'rowCount' | 'kind' | 'columnCount' | 'indexCount' | 'treeCount' | 'pageMap' | 'end', number>;
  column: Record<'number' | 'slot' | 'flags' | 'offset' | 'length' | 'size', number>;
  /** A tree holds the entries of one or more indexes. */
  tree: Record<'statisticsSize' | 'columns' | 'flags' | 'size', number>;
  index: Record<'tree' | 'kind' | 'size', number>;
}

export const JET_3: Layout = {
  isJet3: true,
  pageSize: 2048,
  countSize: 1,
  rowCountAt: 8,
  table: { rowCount: 12, kind: 20, columnCount: 25, indexCount: 27, treeCount: 31, pageMap: 35, end: 43 },
  column: { number: 1, slot: 3, flags: 13, offset: 14, length: 16, size: 18 },
  tree: { statisticsSize: 8, columns: 0, flags: 38, size: 39 },
  index: { tree: 4, kind: 19, size: 20 },
};

export const JET_4: Layout = {
  isJet3: false,
  pageSize: 4096,
  countSize: 2,
  rowCountAt: 12,
  table: { rowCount: 16, kind: 40, columnCount: 45, indexCount: 47, treeCount: 51, pageMap: 55, end: 63 },
  column: { number: 5, slot: 7, flags: 15, offset: 21, length: 23, size: 25 },
  tree: { statisticsSize: 12, columns: 4, flags: 46, size: 52 },
  index: { tree: 8, kind: 23, size: 28 },
};

/** The first byte of a page. */
export const PAGE_KIND = { rows: 1, definition: 2, map: 5 } as const;

export function isDatabase(head: Uint8Array): boolean {
  return /^Standard (Jet|ACE) DB/.test(String.fromCharCode(...head.subarray(4, 19)));
}
