import {
  entryOf,
  isLookup,
  yearOf,
  type Context,
  type ItemVersion,
  type List,
  type LookupField,
  type Stamps,
} from '@listport/core/adapter-kit';
import { reportForbiddenCharacters } from '@listport/caml/embedding';
import { deploymentNative } from '../format/native.js';

/** Notes what the items being written point at, for the parts that list those things. */
export class References {
  /** The IDs that lookups point at, by the ID of the list, with its URL where a field knows it. */
  readonly lookups = new Map<string, { url?: string; ids: Set<number> }>();
  /** The IDs of the items that were written, by the ID of their list. Runs without a gap keep a million of them small. */
  readonly written = new Map<string, { first: number; last: number }[]>();
  /** The people that items from other formats name. */
  readonly people = new Map<number, string | undefined>();

  constructor(
    readonly listIds: ReadonlySet<string>,
    readonly context: Context,
  ) {}

  addWritten(list: List, id: number): void {
    const runs = this.written.get(list.id) ?? [];
    const latest = runs.at(-1);
    if (latest?.last === id - 1) latest.last = id;
    else runs.push({ first: id, last: id });
    this.written.set(list.id, runs);
  }

  addStamps({ author, editor }: Stamps): void {
    for (const id of [author, editor]) if (id !== undefined && !this.people.has(id)) this.people.set(id, undefined);
  }

  /** Returns the function to call for each state of each item of a list. */
  forList(list: List): (version: ItemVersion & { id?: number }) => void {
    const lookups = list.fields.filter(isLookup);
    const isNative = deploymentNative(list) !== undefined;
    return (version) => {
      for (const field of lookups) this.#addLookup(list, field, version, isNative);
      if (isNative) return;
      reportForbiddenCharacters(list, version, this.context);
      this.addStamps(version);
      for (const [field, value] of Object.entries(version.values)) {
        if (value.type === 'person')
          for (const { id, text } of value.value) this.people.set(id, text ?? this.people.get(id));
        if (value.type !== 'date' || (yearOf(value) >= 1900 && yearOf(value) <= 8900)) continue;
        this.context.report('deployment/date-range', "There are dates outside SharePoint's years 1900 to 8900.", {
          kind: 'warning',
          place: { list: list.title, field, item: version.id },
          remedy: 'Add --clamp-dates to move them.',
        });
      }
    };
  }

  #addLookup(list: List, field: LookupField, { values }: ItemVersion, isNative: boolean): void {
    const value = entryOf(values, field.name);
    if (value?.type !== 'lookup') return;
    const target = this.lookups.get(field.list) ?? { url: field.listUrl, ids: new Set<number>() };
    this.lookups.set(field.list, target);
    for (const { id, text } of value.value) {
      if (id > 0) target.ids.add(id);
      if (isNative || id === 0 || text === undefined || this.listIds.has(field.list)) continue;
      this.context.report(
        'values-changed',
        `"${field.title}" keeps its IDs and not their texts, as its list is missing.`,
        { place: { list: list.title, field: field.name } },
      );
    }
  }
}
