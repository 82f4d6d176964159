// A column of several values, of attachments or of history keeps them as the rows of a hidden table.
import type { ColumnDefinition } from '../format/definition.js';
import type { Row } from '../format/row.js';
import type { StoredTable } from '../format/table.js';
import type { Catalog, DatabaseObject, SystemRow } from './catalog.js';

/** The hidden table of one such column. */
export class ComplexValues {
  /** Points at the rows that belong to each key. */
  readonly #pointers = new Map<number, number[]>();

  private constructor(
    readonly table: StoredTable,
    readonly object: DatabaseObject,
    readonly kind: 'values' | 'attachments' | 'history',
  ) {}

  /** `described` are the rows of MSysComplexColumns. */
  static async open(
    column: ColumnDefinition,
    name: string,
    described: readonly SystemRow[],
    catalog: Catalog,
  ): Promise<ComplexValues | undefined> {
    const row = described.find((each) => each.number('ComplexID') === column.complexId);
    const object = catalog.tableObject(row?.number('FlatTableID'));
    const table = object && (await catalog.table({ id: object.id, name }));
    if (!object || !table) return undefined;
    const typeName = catalog.tableObject(row?.number('ComplexTypeObjectID'))?.name ?? '';
    const kind = table.column('FileData') ? 'attachments' : 'values';
    const values = new ComplexValues(table, object, typeName.startsWith('MSysComplexTypeVH') ? 'history' : kind);
    await values.#index();
    return values;
  }

  async rowsOf(key: unknown): Promise<Row[]> {
    const rows: Row[] = [];
    for (const pointer of this.#pointers.get(Number(key)) ?? []) rows.push(await this.table.rowAt(pointer));
    return rows;
  }

  async #index(): Promise<void> {
    const keys = this.table.definition.columns.filter(({ type, isCounter }) => type === 'longinteger' && !isCounter);
    const owner = keys.find(({ name }) => name.startsWith('_')) ?? keys[0];
    await this.table.survey((row) => {
      try {
        const key = owner && row.cell(owner);
        if (key?.type !== 'number') return;
        if (!this.#pointers.has(key.value)) this.#pointers.set(key.value, []);
        this.#pointers.get(key.value)?.push(row.pointer);
      } catch (error) {
        this.table.survive(error, 'A value is lost.');
      }
    });
  }
}
