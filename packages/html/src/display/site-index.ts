// What one pass over a site finds: the name of each item, what points at it, and what lies at each address.
import {
  allLists,
  allWebs,
  batchesOf,
  entryOf,
  formatValue,
  isLookup,
  isServerFile,
  isUserField,
  itemName,
  itemPath,
  joinPath,
  splitPath,
  STAMPS,
  truncate,
  unplacedFiles,
  type Carried,
  type DateValue,
  type Field,
  type File,
  type Item,
  type List,
  type Site,
  type SiteValues,
} from '@listport/core/adapter-kit';
import { filesOf } from './files.js';
import { SitePaths } from './site-paths.js';

const LONGEST_LABEL = 160;
/** The fields that hold the text of a wiki page, a publishing page and a modern page. */
export const PAGE_FIELDS: readonly string[] = ['WikiField', 'PublishingPageContent', 'CanvasContent1'];

/** The items of one list that point at others, or at people, through one field. */
export interface Referrers {
  list: List;
  field: Field;
  /** Their IDs, by the ID that they point at. */
  ids: Map<number, number[]>;
}

/** The items of a list, in its own order. */
export interface ListIndex {
  ids: number[];
  labels: string[];
  positions: Map<number, number>;
  /** The folders that its items are, or lie in. */
  folders: Set<string>;
  hasFiles?: boolean;
  /** The fields of any list that look this one up. */
  referrers: Referrers[];
}

/** A user's file that belongs to no item. */
export interface LooseFile extends File {
  /** From the top of the site. */
  folder: string;
}

const isPersonField = ({ type }: Field): boolean => type === 'person' || type === 'people';

const isPage = ({ values }: Item): boolean => PAGE_FIELDS.some((name) => entryOf(values, name));

/** Returns a function that names an item: by its file, its title, or its first texts. */
function labeller(list: List): (item: Item) => string {
  const texts = list.fields.filter((field) => isUserField(field) && field.type === 'text' && !field.shows);
  const prefersTitle = list.kind === 'list';
  return (item) => {
    const title = formatValue(entryOf(item.values, 'Title'));
    let label = prefersTitle ? title || itemName(item) : (itemName(item) ?? title);
    for (const { name } of label ? [] : texts) label ||= formatValue(entryOf(item.values, name));
    return truncate(label?.trim() || `Item ${item.id}`, LONGEST_LABEL);
  };
}

export class SiteIndex {
  readonly lists: Map<string, ListIndex>;
  readonly paths: SitePaths;
  readonly looseFiles: LooseFile[] = [];
  /** The fields that name people. It is filled only on request. */
  readonly people: Referrers[] = [];
  /** The earliest and the latest time at which an item was made or changed. */
  first: DateValue | undefined;
  last: DateValue | undefined;

  private constructor(site: Site) {
    this.paths = new SitePaths(site);
    this.lists = new Map(
      allLists(site).map(({ id }) => [
        id,
        { ids: [], labels: [], positions: new Map(), folders: new Set(), referrers: [] },
      ]),
    );
  }

  static async of(site: Site, values: SiteValues, withPeople: boolean): Promise<SiteIndex> {
    const index = new SiteIndex(site);
    index.#addUnplaced(site);
    for (const web of allWebs(site)) {
      const top = web.url.slice(site.web.url.length).replace(/^\//, '');
      for (const list of [undefined, ...web.lists]) {
        for (const file of (list ?? web).files.filter((each) => !isServerFile(each, list))) {
          const position = index.looseFiles.push({ ...file, folder: joinPath(top, list?.url, file.folder) }) - 1;
          index.paths.add(joinPath(web.url, list?.url, file.folder, file.name), { to: 'looseFile', index: position });
        }
        index.#addUnplaced(list ?? web);
        if (list) await index.#addList(list, joinPath(web.url, list.url), values, withPeople);
      }
    }
    return index;
  }

  #addUnplaced(node: Carried): void {
    for (const { saveAs, content } of unplacedFiles(node)) this.looseFiles.push({ ...splitPath(saveAs), content });
  }

  #referrersOf(list: List, withPeople: boolean): Referrers[] {
    const isStamp = (field: Field): boolean => STAMPS.some((stamp) => stamp === field.shows);
    return list.fields.flatMap((field) => {
      const target = isLookup(field) && !field.through ? this.lists.get(field.list)?.referrers : undefined;
      const home = withPeople && isPersonField(field) ? this.people : target;
      if (!home || !(isUserField(field) || isStamp(field))) return [];
      home.push({ list, field, ids: new Map() });
      return home.slice(-1);
    });
  }

  async #addList(list: List, url: string, values: SiteValues, withPeople: boolean): Promise<void> {
    const own = this.lists.get(list.id)!;
    const { ids, labels, positions, folders } = own;
    const labelOf = labeller(list);
    const pointing = this.#referrersOf(list, withPeople).map((each) => ({
      ...each,
      read: values.stored(list, each.field),
    }));
    for await (const batch of batchesOf(list.items)) {
      for (const item of batch) {
        if (!positions.has(item.id)) positions.set(item.id, ids.length);
        ids.push(item.id);
        labels.push(labelOf(item));
        folders.add(item.isFolder ? itemPath(item) : (item.folder ?? ''));
        own.hasFiles ||= filesOf(item).length > 0;
        this.#addTimes(item);
        this.#addPaths(list, url, item);
        for (const { read, ids: byTarget } of pointing) {
          const value = read(item);
          if (value?.type !== 'lookup' && value?.type !== 'person') continue;
          for (const { id } of value.value) if (!byTarget.get(id)?.push(item.id)) byTarget.set(id, [item.id]);
        }
      }
    }
  }

  #addTimes({ created, modified = created }: Item): void {
    const earliest = created ?? modified;
    if (earliest && (!this.first || earliest.value < this.first.value)) this.first = earliest;
    if (modified && (!this.last || modified.value > this.last.value)) this.last = modified;
  }

  #addPaths({ id: list, kind }: List, url: string, item: Item): void {
    const { id } = item;
    if (item.isFolder && kind === 'library')
      this.paths.add(joinPath(url, itemPath(item)), { to: 'list', list, folder: itemPath(item) });
    else if (itemName(item)) this.paths.add(joinPath(url, itemPath(item)), { to: 'item', list, id });
    filesOf(item).forEach(({ kind: own, name, earlier }, index) => {
      // A link to a page means its text, and not the stub that is its file.
      if (earlier !== undefined || (own === 'document' && isPage(item))) return;
      const folder = own === 'document' ? item.folder : `Attachments/${id}`;
      this.paths.add(joinPath(url, folder, name), { to: 'file', list, id, index });
    });
  }
}
