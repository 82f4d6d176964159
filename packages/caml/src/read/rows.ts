import {
  carry,
  foldersAt,
  itemName,
  itemPath,
  itemsOf,
  rememberAsRead,
  splitPath,
  type Content,
  type Context,
  type File,
  type Item,
  type List,
  type User,
} from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, textOf, type XmlElement } from '@listport/xml';
import { displayText, type SchemaHost } from '../schema/host.js';
import { CAML, camlSources } from '../schema/lists.js';
import { needsRow } from '../template/native.js';
import { PropertyReader, type Property } from '../values/properties.js';

export const rowsIn = (holder: XmlElement | undefined): XmlElement[] =>
  childrenOf(childOf(holder, 'Data', 'Rows'), 'Row');

/** Gathers the items of one list from its rows and from the files at its address. */
export class ListContent {
  readonly #items: Item[] = [];
  readonly #rows = new Map<Item, XmlElement>();
  readonly #byId = new Map<number, Item>();
  readonly #byPath = new Map<string, Item[]>();
  readonly properties: PropertyReader;

  constructor(
    readonly list: List,
    users: Map<number, User>,
    readonly host: SchemaHost,
    context: Context,
  ) {
    this.properties = new PropertyReader(list, users, context.report);
  }

  /** Reads the rows under an element's `Data`, and says whether it had any. `webPath` is what their addresses start with. */
  addRows(holder: XmlElement | undefined, webPath: string = ''): boolean {
    const rows = rowsIn(holder);
    for (const row of rows) {
      const properties = childrenOf(row, 'Field').map((field): Property => {
        const [name, text] = [attributeOf(field, 'Name') ?? '', displayText(this.host, textOf(field)) ?? ''];
        // The web can have the list's name, so its own path must not be searched for that.
        const isAddress = webPath !== '' && (name === 'FileRef' || name === 'FileDirRef');
        return [name, isAddress ? text.replace(`;#${webPath}/`, ';#') : text];
      });
      const item = carry(this.properties.read(properties), CAML, { rows: true });
      this.#rows.set(item, row);
      this.#add(item);
    }
    return rows.length > 0;
  }

  /** Adds a file at a path in the list, as a document, an attachment or a support file. */
  addFile(path: string, content: Content, properties: Property[]): { file: File; item?: Item } {
    const { folder, name } = splitPath(path);
    const file: File = { name, content };
    const owner = this.#byId.get(Number(/^Attachments\/(\d+)$/i.exec(folder)?.[1]));
    if (owner && this.list.kind === 'list') {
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
  finish(): void {
    let last = this.#items.reduce((most, { id }) => Math.max(most, id), 0);
    for (const item of this.#items) if (item.id === 0 || this.#byId.get(item.id) !== item) item.id = ++last;
    for (const item of this.#items) {
      const row = this.#rows.get(item);
      if (row) camlSources.keep(item, row);
      else rememberAsRead(item);
    }
    this.list.items = itemsOf(this.#items);
    this.list.folders = foldersAt(this.#items.map((item) => (item.isFolder ? itemPath(item) : item.folder)));
  }

  #add(item: Item): void {
    this.#items.push(item);
    if (!this.#byId.has(item.id)) this.#byId.set(item.id, item);
    const key = itemPath(item).toLowerCase();
    if (itemName(item)) this.#byPath.set(key, [...(this.#byPath.get(key) ?? []), item]);
  }
}
