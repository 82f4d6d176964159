import {
  addExtra,
  carry,
  createList,
  foldersAt,
  guidFromName,
  itemPath,
  itemsOf,
  joinPath,
  rememberAsRead,
  splitPath,
  UniqueNames,
  type Context,
  type Field,
  type Item,
  type List,
  type User,
} from '@listport/core/adapter-kit';
import { contentOfPart, decodePartName, readXmlPart } from '@listport/archive';
import { readField } from '@listport/caml';
import { PROPERTY_FIELDS, PropertyReader, type Property } from '@listport/caml/embedding';
import { childOf, childrenOf, element, textOf, type XmlElement } from '@listport/xml';
import { CONTENT_TYPES, DOCSET, sources } from '../format/package.js';
import type { SetPackage } from './package.js';

// These have values that are SharePoint's own. Other formats then know not to take their names for a user's.
const BUILT_IN =
  /^(_|File_x0020_Type$|Order$|MetaInfo$|UniqueId$|ProgId$|ScopeId$|owshiddenversion$|Workflow|InstanceID$)/;

function fieldOf(Name: string, Type: string): Field {
  const isBuiltIn = BUILT_IN.test(Name);
  // A property does not say which list it looks up.
  const List = /^Lookup/i.test(Type) && !isBuiltIn ? `{${guidFromName(`lookup:${Name}`)}}` : undefined;
  return readField(
    element('Field', { Name, Type: Type || 'Text', List, FromBaseType: isBuiltIn ? 'TRUE' : undefined }),
  );
}

/** Reads document sets into one library. */
export class LibraryReader {
  readonly list: List;
  readonly #items: Item[] = [];
  readonly #manifests = new Map<Item, XmlElement>();
  readonly #setNames = new UniqueNames();
  readonly properties: PropertyReader;

  constructor(
    title: string,
    users: Map<number, User>,
    readonly context: Context,
  ) {
    this.list = carry(createList({ title, kind: 'library' }), DOCSET, {});
    this.properties = new PropertyReader(this.list, users, context.report);
  }

  /** `fallbackName` is for a set whose properties do not name it. */
  async addSet({ opc, main, mapping, entries }: SetPackage, fallbackName: string): Promise<void> {
    const set = this.#readItem(await readXmlPart(opc.archive.require(main), this.context), CONTENT_TYPES.set[0]);
    Object.assign(set, {
      name: this.#setNames.claim((set.name ?? fallbackName).replaceAll('/', '_')),
      isFolder: true,
      folder: undefined,
    });
    const claimed = new Set([opc.archive.find(main), mapping]);
    for (const { path, part, manifest } of entries) {
      const member = opc.archive.find(manifest);
      const item = this.#readItem(member && (await readXmlPart(member, this.context)));
      const { folder, name } = splitPath(joinPath(set.name, path));
      const own =
        part === undefined
          ? { name, isFolder: true }
          : { name: undefined, isFolder: undefined, file: { name, content: contentOfPart(opc.archive.require(part)) } };
      Object.assign(item, { folder }, own);
      claimed.add(member).add(part === undefined ? undefined : opc.archive.find(part));
    }
    for (const member of opc.parts.filter((each) => !claimed.has(each))) {
      const data = {
        contentType: opc.contentType(member.path),
        types: opc
          .from('')
          .filter(({ target }) => target === member.path)
          .map(({ type }) => type),
      };
      const file = { name: member.path, saveAs: decodePartName(member.path), content: contentOfPart(member) };
      addExtra(set, { format: DOCSET, kind: 'vendor file', ...file, data });
    }
  }

  finish(): List {
    const { list } = this;
    const ids = new Set([0]);
    let last = this.#items.reduce((most, { id }) => Math.max(most, id), 0);
    for (const item of this.#items) {
      if (ids.has(item.id)) item.id = ++last;
      else carry(item, DOCSET, { hasId: true });
      ids.add(item.id);
    }
    for (const [item, manifest] of this.#manifests) sources.keep(item, { ...manifest, namespace: undefined });
    return Object.assign(rememberAsRead(list), {
      items: itemsOf(this.#items),
      folders: foldersAt(this.#items.map((item) => (item.isFolder ? itemPath(item) : item.folder))),
    });
  }

  #readItem(manifest: XmlElement | undefined, contentType?: string): Item {
    const text = (parent: XmlElement | undefined, name: string): string => textOf(childOf(parent, name)) ?? '';
    const properties = childrenOf(manifest, 'Property').map((property): Property => {
      const name = text(property, 'Name');
      const isStandard = PROPERTY_FIELDS.some(
        (known) => known.name === name && known.camlTypes.includes(text(property, 'Type').toLowerCase()),
      );
      if (!isStandard) this.properties.add(name, () => fieldOf(name, text(property, 'Type')));
      return [name, text(property, 'Value')];
    });
    const item = this.properties.read(properties);
    item.contentType = text(manifest, 'ContentType').trim() || (item.contentType ?? contentType);
    if (item.contentType && !this.list.contentTypes.some(({ id }) => id === item.contentType)) {
      this.list.contentTypes.push({ id: item.contentType, name: text(manifest, 'ContentTypeName'), fields: [] });
    }
    if (manifest) this.#manifests.set(item, manifest);
    this.#items.push(item);
    return item;
  }
}
