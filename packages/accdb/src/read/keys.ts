import { comparedKey, idCandidate, noteRelationships, settleKey, type Link } from '@listport/access';
import { formatValue, type Reference } from '@listport/core/adapter-kit';
import type { Row } from '../format/row.js';
import type { Column, Table } from './tables.js';

/** Returns the text of a row's key, or nothing if a part of it is null. */
export function keyOf(row: Row, columns: readonly Column[], { stored }: Table): string[] | undefined {
  try {
    const cells = columns.map((column) => row.cell(column.stored));
    return cells.every((cell) => cell && cell.type !== 'long')
      ? cells.map((cell) => formatValue(cell?.type === 'long' ? undefined : cell))
      : undefined;
  } catch (error) {
    stored.survive(error, 'A key is lost.');
    return undefined;
  }
}

const compared = (key: readonly string[]): string => key.map(comparedKey).join('\0');

function numberIn(row: Row, column: Column, { stored }: Table): number {
  try {
    const cell = row.cell(column.stored);
    return cell?.type === 'number' ? cell.value : 0;
  } catch (error) {
    stored.survive(error, 'A key is lost.');
    return 0;
  }
}

/** Counts a table's rows. Returns its key's column, if that has distinct, positive whole numbers. */
async function surveyTable(table: Table): Promise<Column | undefined> {
  const column = idCandidate(table);
  const ids: number[] = [];
  await table.stored.survey(column && ((row) => ids.push(numberIn(row, column, table))));
  const sorted = Float64Array.from(ids).sort();
  return sorted.every((id, index) => id > (sorted[index - 1] ?? 0)) ? column : undefined;
}

/** Gives rows their IDs, and finds the item that a key points at. */
export class Keys {
  readonly #idColumns = new Map<Table, Column | undefined>();
  /** For a link whose target is not known by its ID: the item that each key stands for. */
  readonly #ids = new Map<Link<Table>, Map<string, number>>();

  static async of(tables: readonly Table[], links: readonly Link<Table>[]): Promise<Keys> {
    const keys = new Keys();
    for (const table of tables) {
      keys.#idColumns.set(table, await surveyTable(table));
      settleKey(table, keys.#idColumns.get(table), links);
    }
    noteRelationships(links);
    for (const link of links) await keys.#index(link);
    return keys;
  }

  /** `index` counts the table's rows from 0. */
  idOf(table: Table, row: Row, index: number): number {
    const column = this.#idColumns.get(table);
    return column ? numberIn(row, column, table) : index + 1;
  }

  reference(link: Link<Table>, parts: readonly string[]): Reference {
    const [ids, key] = [this.#ids.get(link), parts.join(', ')];
    const id = ids ? ids.get(compared(parts)) : Number(key);
    if (id === undefined || id < 1 || !Number.isInteger(id)) return { id: 0, text: key, key };
    return ids ? { id, key } : { id };
  }

  async #index(link: Link<Table>): Promise<void> {
    const { target, targetColumns } = link;
    if (targetColumns.length === 1 && targetColumns[0] === this.#idColumns.get(target)) return;
    const isSame = (other: Link<Table>): boolean =>
      other.targetColumns.length === targetColumns.length &&
      other.targetColumns.every((column, at) => column === targetColumns[at]);
    const known = [...this.#ids].find(([other]) => isSame(other))?.[1];
    const ids = known ?? new Map<string, number>();
    this.#ids.set(link, ids);
    let index = 0;
    for await (const rows of known ? [] : target.stored.rows()) {
      for (const row of rows) {
        const [key, id] = [keyOf(row, targetColumns, target), this.idOf(target, row, index++)];
        if (key && !ids.has(compared(key))) ids.set(compared(key), id);
      }
    }
  }
}
