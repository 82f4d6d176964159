import type { Context } from '../adapter/context.js';
import { AS_READ } from '../model/as-read.js';
import type { Carried, Extra } from '../model/carried.js';
import { isAppendOnly, isLookup, type LookupField } from '../model/fields.js';
import { batchedItems, batchesOf, type Item, type Items } from '../model/items.js';
import type { List } from '../model/site.js';
import { entryOf } from '../model/values.js';

const PROGRESS_EVERY = 512;

/** Counts what a list's items hold, on the first full pass that anyone makes over them. */
export class ListSurvey {
  files = 0;
  bytes = 0;
  attachments = 0;
  versions = 0;
  /** The comments of append-only fields that earlier versions hold. */
  comments = 0;
  folders = 0;
  stamped = 0;
  detailed = 0;
  /** The IDs of the items. */
  readonly ids: number[] = [];
  /** How many values of each lookup point at each ID. */
  readonly references: Map<LookupField, Map<number, number>>;
  readonly formats = new Set<string>();
  /** One extra of each format and kind, with their number. */
  readonly extras = new Map<string, { extra: Extra; names: string[]; count: number }>();
  /** The list's items. Reading them fills the survey. */
  readonly items: Items;

  constructor(
    readonly list: List,
    context: Context,
    /** Is shown each item once. */
    readonly check?: (item: Item) => void,
  ) {
    this.references = new Map(list.fields.filter(isLookup).map((field) => [field, new Map<number, number>()]));
    this.items = batchedItems(list.items.count, () => this.#pass(context));
  }

  /** Makes the pass if no one has. */
  async complete(): Promise<void> {
    if (this.ids.length >= this.list.items.count) return;
    const iterator = batchesOf(this.items)[Symbol.asyncIterator]();
    while (!(await iterator.next()).done);
  }

  /** Notes the native data and the extras of a node. */
  addCarried(node: Carried): void {
    for (const format in node.native) if (format !== AS_READ) this.formats.add(format);
    for (const extra of node.extras ?? []) {
      const key = `${extra.format} ${extra.kind} ${extra.saveAs === undefined} ${extra.plumbing === true}`;
      const entry = this.extras.get(key) ?? { extra, names: [], count: 0 };
      if (entry.count++ < 100) entry.names.push(extra.saveAs ?? extra.name);
      this.extras.set(key, entry);
    }
  }

  async *#pass(context: Context): AsyncGenerator<readonly Item[]> {
    const { title: subject, items } = this.list;
    let done = 0;
    for await (const batch of batchesOf(items)) {
      for (const item of batch) {
        if (done % PROGRESS_EVERY === 0) context.progress({ phase: 'writing', subject, done, total: items.count });
        if (done++ === this.ids.length) this.#add(item);
      }
      yield batch;
    }
  }

  #add(item: Item): void {
    this.ids.push(item.id);
    this.check?.(item);
    this.addCarried(item);
    if (item.file) {
      this.files++;
      this.bytes += item.file.content.size;
      this.addCarried(item.file);
    }
    for (const attachment of item.attachments ?? []) {
      this.attachments++;
      this.bytes += attachment.content.size;
      this.addCarried(attachment);
    }
    this.versions += Math.max(item.versions?.length ?? 0, item.file?.versions?.length ?? 0);
    for (const { values } of item.versions ?? [])
      this.comments += this.list.fields.filter(
        (field) => isAppendOnly(field) && entryOf(values, field.name)?.value,
      ).length;
    if (item.isFolder) this.folders++;
    if (item.created ?? item.modified ?? item.author ?? item.editor) this.stamped++;
    if (item.guid ?? item.contentType ?? item.version) this.detailed++;
    for (const [field, counts] of this.references) {
      const value = entryOf(item.values, field.name);
      if (value?.type === 'lookup') {
        // A value that has its text says all that its target would.
        for (const { id, text } of value.value)
          if (id === 0 || text === undefined) counts.set(id, (counts.get(id) ?? 0) + 1);
      }
    }
  }
}
