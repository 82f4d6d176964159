import {
  batchesOf,
  itemName,
  itemPath,
  itemSpool,
  memoryScratch,
  textValue,
  type Item,
  type Spool,
  type Value,
} from '@listport/core/adapter-kit';
import { formatBytes, type ListDisplay, type ShownColumn } from '@listport/html/display';
import { StoredColumn } from './stored-column.js';

/** The names of the columns that the app adds. No field's name has a space. */
export const [NAME, SIZE, OTHER_WORDS] = ['item name', 'file size', 'other words'];

/** What a row shows beside its cells. Most items have none of it. */
export interface Marks {
  /** The folder that it lies in. */
  parent?: string;
  /** Its own path, if it is a folder. */
  folder?: string;
  hasFile?: boolean;
  attachments?: number;
}

function addedColumns(display: ListDisplay): ShownColumn[] {
  const { list, site } = display;
  const text = (name: string, title: string, read: (item: Item) => string): ShownColumn =>
    display.shown({ field: { name, title, type: 'text' }, read: (item) => textValue(read(item)) });
  const size = ({ file }: Item): Value | undefined => file && { type: 'number', value: file.content.size };
  return [
    text(NAME, 'Name', (item) => itemName(item) ?? site.labelOf(list.id, item.id) ?? ''),
    text(OTHER_WORDS, 'Files', (item) => display.otherWords(item).join(' · ')),
    {
      ...display.shown({ field: { name: SIZE, title: 'Size', type: 'integer' }, read: size }),
      text: (value) => (value ? formatBytes(Number(value.value)) : ''),
    },
  ];
}

/** One list in memory. Its rows are known by their positions. */
export class ListStore {
  readonly items: Spool<Item> = itemSpool(memoryScratch());
  readonly marks = new Map<number, Marks>();
  readonly #columns = new Map<string, StoredColumn>();
  /** The columns that a search looks through. */
  #searched: StoredColumn[] = [];

  private constructor(readonly display: ListDisplay) {}

  static async of(display: ListDisplay): Promise<ListStore> {
    const store = new ListStore(display);
    const columns = await store.#fill([...display.columns, ...addedColumns(display)], display.list.items, (item) =>
      store.#keep(item),
    );
    store.#searched = columns.filter(({ column: { field } }) => field.name !== SIZE && field.type !== 'boolean');
    return store;
  }

  column(name: string): StoredColumn | undefined {
    return this.#columns.get(name);
  }

  /** Returns some columns, and reads those that it does not have yet. */
  async columns(wanted: readonly ShownColumn[]): Promise<StoredColumn[]> {
    const lacking = wanted.filter(({ field }) => !this.#columns.has(field.name));
    if (lacking.length > 0) await this.#fill(lacking, this.items);
    return wanted.map(({ field }) => this.#columns.get(field.name)!);
  }

  /** Returns a test for the rows that have each of some words, in any column. */
  matching(words: readonly string[]): (position: number) => boolean {
    const tests = words.map((word) =>
      this.#searched.map((column) => column.where(({ folded }) => folded.includes(word))),
    );
    return (position) => tests.every((inColumns) => inColumns.some((test) => test(position)));
  }

  /** Returns the texts of a row that have one of some words. */
  textsWith(position: number, words: readonly string[]): string[] {
    const entries = this.#searched.map((column) => column.at(position));
    return [
      ...new Set(entries.filter(({ folded }) => words.some((word) => folded.includes(word))).map(({ text }) => text)),
    ];
  }

  /** Reads the items at some positions, in that order. */
  async *itemsAt(positions: readonly number[]): AsyncGenerator<Item> {
    const ranks = new Uint32Array(this.items.count).fill(positions.length);
    positions.forEach((position, rank) => (ranks[position] = rank));
    let left = positions.length;
    for await (const batch of this.items.sortedBatches((a, b) => ranks[a]! - ranks[b]!)) {
      yield* batch.slice(0, left);
      if ((left -= batch.length) <= 0) return;
    }
  }

  #keep(item: Item): void {
    const position = this.items.add(item.native ? { ...item, native: undefined } : item);
    const { folder: parent, isFolder, file, attachments } = item;
    if (parent ?? isFolder ?? file ?? attachments)
      this.marks.set(position, {
        parent,
        folder: isFolder ? itemPath(item) : undefined,
        hasFile: file !== undefined,
        attachments: attachments?.length,
      });
  }

  async #fill(
    columns: readonly ShownColumn[],
    items: AsyncIterable<Item>,
    visit?: (item: Item) => void,
  ): Promise<StoredColumn[]> {
    const stored = columns.map((column) => new StoredColumn(column, this.display.timeZone));
    for await (const batch of batchesOf(items)) {
      for (const item of batch) {
        visit?.(item);
        for (const column of stored) column.add(item);
      }
    }
    for (const column of stored) {
      column.finish();
      this.#columns.set(column.column.field.name, column);
    }
    return stored;
  }
}
