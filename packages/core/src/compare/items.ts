import type { Context } from '../adapter/context.js';
import { isSameData } from '../model/as-read.js';
import { isAppendOnly, type Field } from '../model/fields.js';
import { itemPath, type Attachment, type File, type Item, type ItemVersion } from '../model/items.js';
import type { List } from '../model/site.js';
import { entryOf } from '../model/values.js';
import { hashContent } from '../streams/bytes.js';
import { itemsById } from '../streams/item-spool.js';
import type { SiteValues, ValueReader } from '../values/field-values.js';
import { formatValue } from '../values/scalars.js';
import { differ, differByName, differInSettings, type Difference, type Where } from './difference.js';
import type { Pair } from './pair.js';
import { comparableTexts, dateText } from './values.js';

/** One list, with the means to read its values. */
export interface Side {
  list: List;
  values: SiteValues;
}

interface Column {
  field: string;
  a: ValueReader;
  b: ValueReader;
  /** For fields that differ in kind: what the screen showed on each side, which is all that a table holds. */
  shown?: [ValueReader, ValueReader];
  /** The name of the second side's field, if both are date-only. */
  dayField?: string;
  /** One side may lack the values of a calculated field: they follow from the others. */
  derived: boolean;
}

async function hashes(files: readonly (Attachment | File)[] = []): Promise<[string, string][]> {
  const entries: [string, string][] = [];
  for (const { name, content } of files) entries.push([name, `sha256 ${await hashContent(content)}`]);
  return entries;
}

const isDrawnDifferently = (a: Field, b: Field): boolean => a.type !== b.type || isAppendOnly(a) !== isAppendOnly(b);

const pathOf = (item: Item): string | undefined => itemPath(item) + (item.isFolder ? '/' : '') || undefined;

const holdsMore = ({ file, attachments, versions }: Item): boolean => (file ?? attachments ?? versions) !== undefined;

class ItemComparer {
  /** The readers of who made and who changed an item, on each side. */
  readonly #people: { subject: string; a: ValueReader; b: ValueReader }[];

  constructor(
    readonly a: Side,
    readonly b: Side,
    readonly columns: Column[],
    readonly timeZone: string,
  ) {
    this.#people = (['author', 'editor'] as const).map((shows) => {
      const reader = ({ list, values }: Side): ValueReader =>
        values.stored(list, { name: shows, title: shows, type: 'person', shows });
      return { subject: shows, a: reader(a), b: reader(b) };
    });
  }

  /** Compares what two items say of themselves. */
  *compare(a: Item, b: Item): Generator<Difference> {
    const [list, item] = [this.a.list.title, a.id];
    yield* this.#values({ list, item, aspect: 'values' }, a, b);
    yield* this.#stamps({ list, item, aspect: 'stamps' }, a, b);
    yield* differInSettings({ list, item, aspect: 'itemDetails' }, a, b, ['guid', 'contentType', 'version']);
    yield* differ({ list, item, aspect: 'paths' }, pathOf(a), pathOf(b));
  }

  /** Compares their files, attachments and versions. */
  async *compareHeld(a: Item, b: Item): AsyncGenerator<Difference> {
    const where = { list: this.a.list.title, item: a.id };
    yield* differ(
      { ...where, aspect: 'files', subject: a.file?.name },
      a.file && `sha256 ${await hashContent(a.file.content)}`,
      b.file && `sha256 ${await hashContent(b.file.content)}`,
    );
    yield* this.#attachments(where, a, b);
    yield* this.#versions({ ...where, aspect: 'versions' }, a, b);
  }

  *#values(where: Where, a: Item, b: Item): Generator<Difference> {
    for (const column of this.columns) {
      const [first, second] = this.#texts(column, a, b);
      if (first === second) continue;
      if (!column.derived || (first !== undefined && second !== undefined))
        yield* differ({ ...where, field: column.field }, first, second);
    }
  }

  #texts(column: Column, a: Item, b: Item): [string | undefined, string | undefined] {
    const { field, shown, dayField } = column;
    // Two stored moments are compared as they are, and not as the days that they stand for.
    const stored = dayField === undefined ? [] : [entryOf(a.values, field), entryOf(b.values, dayField)];
    if (stored.length > 0 && stored.every((value) => value?.type === 'date' && value.zone === 'utc'))
      return comparableTexts(stored[0], stored[1], this.timeZone);
    const [first, second] = [column.a(a), column.b(b)];
    // Most values are the same, and then need no text.
    if (isSameData(first, second)) return [undefined, undefined];
    const texts = comparableTexts(first, second, this.timeZone);
    if (texts[0] === texts[1] || !shown) return texts;
    const drawn = comparableTexts(shown[0](a), shown[1](b), this.timeZone);
    return drawn[0] === drawn[1] ? drawn : texts;
  }

  *#stamps(where: Where, a: Item, b: Item): Generator<Difference> {
    for (const subject of ['created', 'modified'] as const) {
      if (!isSameData(a[subject], b[subject]))
        yield* differ({ ...where, subject }, dateText(a[subject], this.timeZone), dateText(b[subject], this.timeZone));
    }
    for (const people of this.#people) {
      const [first, second] = [formatValue(people.a(a)), formatValue(people.b(b))];
      if (first !== second)
        yield* differ({ ...where, subject: people.subject }, first || undefined, second || undefined);
    }
  }

  async *#attachments(where: Omit<Where, 'aspect'>, a: Item, b: Item): AsyncGenerator<Difference> {
    if (!a.attachments && !b.attachments) return;
    const [first, second] = [await hashes(a.attachments), await hashes(b.attachments)];
    const bytes = (entries: [string, string][]): string =>
      entries
        .map(([, hash]) => hash)
        .sort()
        .join();
    yield* differByName({ ...where, aspect: bytes(first) === bytes(second) ? 'paths' : 'attachments' }, first, second);
  }

  async *#versions(where: Where, a: Item, b: Item): AsyncGenerator<Difference> {
    const files = (item: Item): Promise<[string, string][]> =>
      hashes(
        item.file?.versions?.map((version, index) => ({
          ...version,
          name: `file version ${version.version ?? index + 1}`,
        })),
      );
    if (a.file?.versions ?? b.file?.versions) yield* differByName(where, await files(a), await files(b));
    const [first, second] = [a.versions ?? [], b.versions ?? []];
    const label = (version: ItemVersion | undefined, index: number): string | undefined =>
      version && (version.version ?? String(index + 1));
    for (let index = 0; index < Math.max(first.length, second.length); index++) {
      const [x, y] = [first[index], second[index]];
      const at = { ...where, subject: `version ${label(x ?? y, index)}` };
      if (x && y) yield* this.#values(at, { ...x, id: a.id }, { ...y, id: b.id });
      else yield* differ(at, label(x, index), label(y, index));
    }
  }
}

/** Compares the items of two lists, matched by ID. */
export async function* diffItems(
  a: Side,
  b: Side,
  fields: readonly Pair<Field>[],
  context: Context,
): AsyncGenerator<Difference> {
  const columns: Column[] = [];
  for (const [first, second] of fields) {
    if (!first || first.shows || first.type === 'computed' || first.type === 'attachments') continue;
    const read = await a.values.reader(a.list, first);
    columns.push({
      field: first.name,
      // Empty text in a field that is gone is no lost value.
      a: second ? read : (item) => (read(item)?.value === '' ? undefined : read(item)),
      b: second ? await b.values.reader(b.list, second) : () => undefined,
      shown:
        second && isDrawnDifferently(first, second)
          ? [await a.values.shown(a.list, first), await b.values.shown(b.list, second)]
          : undefined,
      dayField: first.type === 'date' && second?.type === 'date' ? second.name : undefined,
      derived: first.type === 'calculated' || second?.type === 'calculated',
    });
  }
  const comparer = new ItemComparer(a, b, columns, context.timeZone);
  const [first, second] = [
    await itemsById(a.list.items, context.scratch),
    await itemsById(b.list.items, context.scratch),
  ].map((items) => items[Symbol.asyncIterator]());
  const next = async (items: AsyncIterator<Item> | undefined): Promise<Item | undefined> =>
    (await items?.next())?.value as Item | undefined;
  let [x, y] = [await next(first), await next(second)];
  while (x ?? y) {
    const id = Math.min(x?.id ?? Infinity, y?.id ?? Infinity);
    if (x && y && x.id === y.id) {
      for (const difference of comparer.compare(x, y)) yield difference;
      if (holdsMore(x) || holdsMore(y)) yield* comparer.compareHeld(x, y);
    } else yield { aspect: 'items', change: x?.id === id ? 'removed' : 'added', list: a.list.title, item: id };
    if (x?.id === id) x = await next(first);
    if (y?.id === id) y = await next(second);
  }
}
