import { formatValue, survive, type Context } from '@listport/core/adapter-kit';
import { isDamage } from '../format/damage.js';
import type { LongValue } from '../format/long-values.js';
import { censusOf } from '../format/page-maps.js';
import type { Pages } from '../format/pages.js';
import { readProperties, type Properties } from '../format/properties.js';
import { StoredTable } from '../format/table.js';

/** A row of one of Access's own tables. */
export interface SystemRow {
  text(column: string): string | undefined;
  number(column: string): number | undefined;
  long(column: string): LongValue | undefined;
}

/** A table, a query, a form: a row of MSysObjects. */
export interface DatabaseObject {
  /** For a table, this holds the page of its definition. */
  id: number;
  name: string;
  type: number;
  flags: number;
  row?: SystemRow;
}

export const OBJECT_TYPE = { table: 1, serverLink: 4, query: 5, link: 6 } as const;
const [CATALOG_PAGE, PAGE_OF_ID] = [2, 0xffffff];

async function systemRows(table: StoredTable): Promise<SystemRow[]> {
  const all: SystemRow[] = [];
  await table.survey();
  for await (const rows of table.rows()) {
    for (const row of rows) {
      const [texts, longs] = [new Map<string, string>(), new Map<string, LongValue>()];
      for (const column of table.definition.columns) {
        try {
          const cell = column.type === 'oleobject' ? row.cell(column) : await row.value(column);
          if (cell?.type === 'long') longs.set(column.name, cell);
          else if (cell) texts.set(column.name, formatValue(cell));
        } catch (error) {
          table.survive(error, `A value of ${column.name} is lost.`);
        }
      }
      all.push({
        text: (name) => texts.get(name),
        number: (name) => (texts.has(name) ? Number(texts.get(name)) : undefined),
        long: (name) => longs.get(name),
      });
    }
  }
  return all;
}

/** The objects of a database. */
export class Catalog {
  objects: DatabaseObject[] = [];

  private constructor(
    readonly pages: Pages,
    readonly context: Context,
  ) {}

  static async open(pages: Pages, context: Context): Promise<Catalog> {
    const catalog = new Catalog(pages, context);
    const before = context.diagnostics().length;
    const table = await catalog.table({ id: CATALOG_PAGE, name: 'MSysObjects' });
    catalog.objects = (table ? await systemRows(table) : [])
      .map((row) => ({
        id: row.number('Id') ?? 0,
        name: row.text('Name') ?? '',
        type: row.number('Type') ?? 0,
        flags: row.number('Flags') ?? 0,
        row,
      }))
      .filter(({ name }) => name !== '')
      .sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
    const isWhole = catalog.objects.length > 0 && context.diagnostics().length === before;
    if (context.salvage && !isWhole) await catalog.#addNamelessTables();
    return catalog;
  }

  /** Opens a table. When salvaging, one whose definition is damaged is reported and left out. */
  async table({ id, name }: Pick<DatabaseObject, 'id' | 'name'>): Promise<StoredTable | undefined> {
    try {
      return await StoredTable.open(name, id & PAGE_OF_ID, this.pages, this.context);
    } catch (error) {
      survive(this.context, error, 'The table is lost.');
      return undefined;
    }
  }

  tableObject(id: number | undefined): DatabaseObject | undefined {
    return this.objects.find((object) => object.type === OBJECT_TYPE.table && object.id === id);
  }

  /** Reads all of one of Access's own tables. Older releases lack some. */
  async rowsOf(name: string): Promise<SystemRow[]> {
    const object = this.objects.find((each) => each.type === OBJECT_TYPE.table && each.name === name);
    const table = object && (await this.table(object));
    return table ? systemRows(table) : [];
  }

  /** Rows do not depend on properties, so damage to those does not stop the reading. */
  async properties(object: DatabaseObject | undefined): Promise<Properties> {
    try {
      return await readProperties(object?.row?.long('LvProp'));
    } catch (error) {
      if (!isDamage(error)) throw error;
      const message = `The captions, rules and other properties of "${object?.name}" cannot be read. ${error.message}`;
      this.context.report('input-skipped', message);
      return readProperties(undefined);
    }
  }

  async #addNamelessTables(): Promise<void> {
    const { definitions, byOwner } = await censusOf(this.pages);
    const known = new Set(this.objects.map(({ id }) => id & PAGE_OF_ID));
    for (const id of definitions.filter((page) => !known.has(page) && byOwner.has(page) && page !== CATALOG_PAGE)) {
      const name = `Table at page ${id}`;
      if ((await this.table({ id, name }))?.definition.isSystem === false)
        this.objects.push({ id, name, type: OBJECT_TYPE.table, flags: 0 });
    }
  }
}
