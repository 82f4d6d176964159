import {
  allLists,
  batchesOf,
  isLookup,
  parseNumber,
  valueTypeOf,
  type Field,
  type List,
  type Site,
  type SiteValues,
  type User,
  type Value,
} from '@listport/core/adapter-kit';

/** What must be known of a site's values before its tables are made. */
export class Survey {
  /** The IDs of each list's items. */
  readonly ids = new Map<string, Set<number>>();
  /** Everyone whom the site knows or a value names. */
  readonly people: Map<number, User>;
  /** The fields of money and decimals with a value that a double cannot hold, each with the first. */
  readonly tooExact = new Map<Field, string>();
  /** The size of all documents and attachments. */
  fileBytes = 0;
  /** For each lookup, the IDs whose values have a text of their own. */
  readonly #named = new Map<Field, Set<number>>();

  private constructor(site: Site) {
    this.people = new Map(site.users.map((user) => [user.id, user]));
  }

  static async of(site: Site, values: SiteValues): Promise<Survey> {
    const survey = new Survey(site);
    for (const list of allLists(site)) await survey.#addList(list, values);
    return survey;
  }

  /** Says whether a lookup or a person has a text that no row of another table holds. */
  hasLoneTexts(field: Field): boolean {
    const rows = isLookup(field) ? this.ids.get(field.list) : this.people;
    return [...(this.#named.get(field) ?? [])].some((id) => !rows?.has(id));
  }

  async #addList(list: List, values: SiteValues): Promise<void> {
    const ids = new Set<number>();
    const types = ['person', 'people', 'lookup', 'lookups', 'currency', 'decimal'];
    const readers = list.fields
      .filter(
        (field) => types.includes(valueTypeOf(field)) || (list.table?.inDatabase && field.column?.type === 'decimal'),
      )
      .map((field) => ({ field, read: values.stored(list, field) }));
    for await (const batch of batchesOf(list.items)) {
      for (const item of batch) {
        ids.add(item.id);
        for (const { content } of item.attachments ?? []) this.fileBytes += content.size;
        this.fileBytes += item.file?.content.size ?? 0;
        for (const { field, read } of readers) this.#addValue(field, read(item));
      }
    }
    this.ids.set(list.id, ids);
  }

  #addValue(field: Field, value: Value | undefined): void {
    if (value?.type === 'decimal' && !this.tooExact.has(field) && parseNumber(value.value)?.type !== 'number')
      this.tooExact.set(field, value.value);
    if (value?.type !== 'person' && value?.type !== 'lookup') return;
    for (const { id, text } of value.value) {
      if (value.type === 'person' && id > 0) {
        if (!this.people.has(id)) this.people.set(id, { id, name: text ?? String(id) });
      } else if (text !== undefined) this.#named.set(field, (this.#named.get(field) ?? new Set<number>()).add(id));
    }
  }
}
