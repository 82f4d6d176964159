import type { List } from '@listport/core';

/** Where a field's values are. */
export interface WrittenColumn {
  /** Its column, in the list's table or else in `child`. */
  name: string;
  /** The table that has a row for each of its values or files. */
  child?: string;
  /** The column's type is TEXT, whatever it holds. */
  isText?: boolean;
}

/** What became of a list, which the views of saved queries must know. */
export interface WrittenTable {
  readonly list: List;
  readonly name: string;
  /** The column that the `Item` of its child tables points at. */
  readonly rowKey: string;
  /** By the internal name of the field. */
  readonly columns: ReadonlyMap<string, WrittenColumn>;
}
