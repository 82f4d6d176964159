import {
  carry,
  foldersAt,
  itemName,
  itemPath,
  itemsOf,
  itemSpool,
  rememberAsRead,
  splitPath,
  Spool,
  type Content,
  type Context,
  type File,
  type Item,
  type List,
  type User,
} from '@listport/core/adapter-kit';
import { attributeOf, childrenOf, element, textOf, writeXml, type XmlElement } from '@listport/xml';
import { displayText, type SchemaHost } from '../schema/host.js';
import { CAML, camlSources } from '../schema/lists.js';
import { allRowsIn, rowsIn } from '../template/long-rows.js';
import { needsRow } from '../template/native.js';
import { PropertyReader, type Property } from '../values/properties.js';

/** Gathers the items of one list from its rows and from the files at its address. */
export class ListContent {
  /** The items in their order. A number stands for that many of the stored ones. */
  readonly #items: (Item | number)[] = [];
  readonly #stored: Spool<Item>;
  /** The text of each stored item's row, or empty text where that is not kept. */
  readonly #storedRows: Spool<string>;
  readonly #rows = new Map<Item, XmlElement | string>();
  /** The first item with each ID. One that is stored has only its attachments here, once it has some. */
  readonly #byId = new Map<number, Pick<Item, 'attachments'> | undefined>();
  readonly #byPath = new Map<string, Item[]>();
  readonly properties: PropertyReader;

  constructor(
    readonly list: List,
    users: Map<number, User>,
    readonly host: SchemaHost,
    readonly context: Context,
  ) {
    this.#stored = itemSpool(context.scratch);
    this.#storedRows = new Spool(context.scratch, { holdsContent: () => false });
    this.properties = new PropertyReader(list, users, context.report);
  }

  /** Reads the rows under an element's `Data`, and says whether it had any. `webPath` is what their addresses start with. */
  async addRows(holder: XmlElement | undefined, webPath: string = ''): Promise<boolean> {
    let isInTree = true;
    for await (const rows of allRowsIn(holder)) {
      for (const row of rows) this.#addRow(row, webPath, isInTree);
      isInTree = false;
    }
    return rowsIn(holder).length > 0;
  }

  /** Adds a file at a path in the list, as a document, an attachment or a support file. */
  addFile(path: string, content: Content, properties: Property[]): { file: File; item?: Item } {
    const { folder, name } = splitPath(path);
    const file: File = { name, content };
    const id = Number(/^Attachments\/(\d+)$/i.exec(folder)?.[1]);
    if (this.#byId.has(id) && this.list.kind === 'list') {
      const owner = this.#byId.get(id) ?? {};
      this.#byId.set(id, owner);
      (owner.attachments ??= []).push(file);
      return { file };
    }
    // Rows and files can spell a path in different letter case, and two files can differ in nothing else.
    const waiting = this.#byPath.get(path.toLowerCase())?.filter((row) => !row.file && !row.isFolder) ?? [];
    const known = waiting.find((row) => itemPath(row) === path) ?? waiting[0];
    const isDocument = this.list.kind === 'library' && (known !== undefined || !needsRow(this.list, folder));
    if (!isDocument) {
      const support = { ...file, folder };
      this.list.files.push(support);
      return { file: support };
    }
    const item = Object.assign(this.properties.read(properties, known), {
      file,
      name: undefined,
      folder: folder || undefined,
    });
    if (!known) this.#add(item);
    return { file, item };
  }

  /** Gives the list its items and folders. Items that have no ID of their own get one. */
  async finish(): Promise<void> {
    let last = [...this.#byId.keys()].reduce((most, id) => Math.max(most, id), 0);
    const folders = new Set<string | undefined>();
    const items: Item[] = [];
    const spool = this.#stored.count > 0 ? itemSpool(this.context.scratch) : undefined;
    const finish = (item: Item, row: XmlElement | string | undefined, isFirstWithId: boolean): void => {
      if (item.id === 0 || !isFirstWithId) item.id = ++last;
      if (typeof row === 'string') camlSources.keep(item, element('Row'), { asText: () => row });
      else if (row) camlSources.keep(item, row);
      else if (this.context.keepNative) rememberAsRead(item);
      folders.add(item.isFolder ? itemPath(item) : item.folder);
      if (spool) spool.add(item);
      else items.push(item);
    };
    const [stored, storedRows] = [this.#stored[Symbol.asyncIterator](), this.#storedRows[Symbol.asyncIterator]()];
    for (const entry of this.#items) {
      if (typeof entry !== 'number') finish(entry, this.#rows.get(entry), this.#byId.get(entry.id) === entry);
      for (let left = typeof entry === 'number' ? entry : 0; left > 0; left--) {
        const item = (await stored.next()).value as Item;
        const source = ((await storedRows.next()).value as string) || undefined;
        finish(item.id === 0 ? item : { ...item, ...this.#byId.get(item.id) }, source, true);
      }
    }
    this.list.items = spool ?? itemsOf(items);
    this.list.folders = foldersAt(folders);
  }

  #addRow(row: XmlElement, webPath: string, isInTree: boolean): void {
    const properties = childrenOf(row, 'Field').map((field): Property => {
      const [name, text] = [attributeOf(field, 'Name') ?? '', displayText(this.host, textOf(field)) ?? ''];
      // The web can have the list's name, so its own path must not be searched for that.
      const isAddress = webPath !== '' && (name === 'FileRef' || name === 'FileDirRef');
      return [name, isAddress ? text.replace(`;#${webPath}/`, ';#') : text];
    });
    const item = carry(this.properties.read(properties), CAML, { rows: true });
    let source: XmlElement | string | undefined = row;
    if (!isInTree) source = this.context.keepNative ? writeXml(row) : undefined;
    // These will change yet: a document gets its file, a login its user, and a second item with an ID another.
    const isFinal =
      !itemName(item) && !this.properties.namesLogins(item) && (item.id === 0 || !this.#byId.has(item.id));
    if (typeof source === 'object' || !isFinal) {
      if (source) this.#rows.set(item, source);
      return this.#add(item);
    }
    this.#stored.add(item);
    this.#storedRows.add(source ?? '');
    if (item.id !== 0) this.#byId.set(item.id, undefined);
    this.#items.push(typeof this.#items.at(-1) === 'number' ? (this.#items.pop() as number) + 1 : 1);
  }

  #add(item: Item): void {
    this.#items.push(item);
    if (!this.#byId.has(item.id)) this.#byId.set(item.id, item);
    const key = itemPath(item).toLowerCase();
    if (itemName(item)) this.#byPath.set(key, [...(this.#byPath.get(key) ?? []), item]);
  }
}
