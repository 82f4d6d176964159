import {
  isLookup,
  SiteValues,
  suggest,
  type Field,
  type Item,
  type List,
  type Query,
  type ValueReader,
} from '@listport/core/adapter-kit';
import { decodeName } from '@listport/xml';
import { BUILT_IN_NAMES, builtInColumn } from './built-in-columns.js';
import type { Environment } from './environment.js';
import { ITEM_FIELDS } from './item-fields.js';

/** A field of a query, with the means to read it from an item of the query's list. */
export interface Column {
  field: Field;
  read: ValueReader;
  /** What the screen showed, where that can differ from what the query compares. */
  show?: ValueReader;
}

/** A list that a query knows, and the way from one of the query's items to an item of that list. */
interface Source {
  list: List;
  follow: (item: Item) => Item | undefined;
}

/** Returns the fields that a query can name: a list's own, and the built-in ones that any item has a value for. */
export function queryableFields(list: List): Field[] {
  const defined = new Set(list.fields.map(({ name }) => name));
  const drawn = BUILT_IN_NAMES.map((name) => ({ name, type: 'computed' }));
  const missing = [...ITEM_FIELDS, ...drawn].filter(({ name }) => defined.size < defined.add(name).size);
  return [
    ...list.fields,
    ...missing.map((field) => ({ ...field, title: decodeName(field.name), builtIn: true, hidden: true }) as Field),
  ];
}

/** Finds the fields that a query names, in its own list and in those that it joins. */
export class Columns {
  readonly #environment: Environment;
  readonly #values: SiteValues;
  readonly #sources = new Map<string | undefined, Source>();
  readonly #columns = new Map<string, Column>();
  /** The joins that an item must be able to follow. */
  readonly required: Source['follow'][] = [];

  constructor(
    readonly list: List,
    environment: Environment,
  ) {
    this.#environment = environment;
    this.#values =
      environment.settings.values ?? new SiteValues(environment.site, { givenTimeZone: environment.settings.timeZone });
    this.#sources.set(undefined, { list, follow: (item) => item });
  }

  async join({ joins = [], projections = [] }: Query): Promise<void> {
    for (const join of joins) {
      const from = this.#source(join.from, join);
      const field = from && this.#field(from.list, join.field, join);
      if (!from || !field) continue;
      const list = isLookup(field) ? this.#values.target(field) : undefined;
      if (!list) {
        const cause = isLookup(field)
          ? ['looks up a list that is missing', "Give that list's package as another input."]
          : ['is not a lookup', 'A join follows a lookup field.'];
        this.#environment.refuse(join, `${field.name} ${cause[0]}.`, cause[1]!);
        continue;
      }
      const byId = new Map<number | undefined, Item>();
      for await (const item of list.items) byId.set(item.id, { ...item, native: undefined, versions: undefined });
      const read = this.#values.stored(from.list, field);
      const follow = (item: Item): Item | undefined => {
        const start = from.follow(item);
        const value = start && read(start);
        return value?.type === 'lookup' ? byId.get(value.value[0]?.id) : undefined;
      };
      this.#sources.set(join.alias, { list, follow });
      if (join.kind === 'inner') this.required.push(follow);
    }
    for (const projection of projections) {
      const source = this.#source(projection.alias, projection);
      const field = source && this.#field(source.list, projection.field, projection);
      if (!source || !field) continue;
      const builtIn = await builtInColumn(this.#environment.site, source.list, field);
      const read = builtIn?.read ?? (await this.#values.reader(source.list, field));
      this.#columns.set(projection.name, {
        field: { ...(builtIn?.field ?? field), name: projection.name, title: projection.name },
        read(item) {
          const joined = source.follow(item);
          return joined && read(joined);
        },
      });
    }
  }

  /** Returns a column, or records a mistake at `part`. */
  async find(name: string, part: object | undefined): Promise<Column | undefined> {
    const known = this.#columns.get(name);
    const field = known ? undefined : this.#field(this.list, name, part);
    if (!field) return known;
    const column = await this.of(field);
    this.#columns.set(name, column);
    return column;
  }

  /** Returns the column of a field. A computed field that shows another has that one's type. */
  async of(field: Field): Promise<Column> {
    const builtIn = await builtInColumn(this.#environment.site, this.list, field);
    if (builtIn) return builtIn;
    const shown =
      (field.type === 'computed' && queryableFields(this.list).find((other) => other.name === field.sameAs)) || field;
    return {
      field: { ...shown, name: field.name, title: field.title },
      read: await this.#values.reader(this.list, shown),
      show: await this.#values.shown(this.list, shown),
    };
  }

  #source(alias: string | undefined, part: object): Source | undefined {
    const isFailed = this.#environment.mistakes.length > 0;
    return (
      this.#sources.get(alias) ??
      (isFailed
        ? undefined
        : this.#environment.refuse(part, `No earlier join has the alias "${alias}".`, "Use a <Join>'s ListAlias."))
    );
  }

  #field(list: List, name: string, part: object | undefined): Field | undefined {
    const fields = queryableFields(list);
    const exact =
      fields.find((field) => field.name === name || `{${field.id}}` === name) ??
      (name === 'Id' ? fields.find(({ shows }) => shows === 'id') : undefined);
    if (exact) return exact;
    const titled = fields.find(({ title, type }) => title.toLowerCase() === name.toLowerCase() && type !== 'computed');
    if (titled && titled.title !== titled.name) {
      return this.#environment.refuse(
        part,
        `"${name}" is a display name, and a query needs the internal one.`,
        `Did you mean ${titled.name}?`,
      );
    }
    const spellings = new Map(
      fields
        .toReversed()
        .flatMap((field) =>
          [field.title, decodeName(field.name), field.name].map((spelling) => [spelling, field.name]),
        ),
    );
    const near = spellings.get(suggest(name, spellings.keys()) ?? '');
    return this.#environment.refuse(
      part,
      `"${list.title}" has no field ${name}.`,
      near ? `Did you mean ${near}?` : '"listport inspect" lists the internal names.',
    );
  }
}
