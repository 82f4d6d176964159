// One package: some items of one list, with the folders that they lie in.
import { camlType, templateName, templateOf } from '@listport/caml/embedding';
import {
  contentOf,
  itemPath,
  joinPath,
  splitPath,
  valueTypeOf,
  type Content,
  type Field,
  type Item,
  type List,
  type Output,
} from '@listport/core/adapter-kit';
import {
  childOf,
  decodeName,
  descendantsOf,
  element,
  writeDocument,
  xmlWriter,
  type AttributeValues,
  type XmlElement,
} from '@listport/xml';
import { MOST_BYTES, MOST_ITEMS } from '../../format/batches.js';
import { fileObject, folderObject } from '../files.js';
import { ItemElements } from '../items.js';
import { manifestRoot } from '../manifests.js';
import { objectElement, parentWeb, urlIn, type Scope } from '../scope.js';
import { summing } from './checksums.js';

const objectText = xmlWriter({ indent: '  ', within: [element('SPObjects')] });
/** Room for the parts beside the manifest. */
const OTHER_PARTS = 1 << 20;

/** The objects of one item, and the files that they name. */
export interface Entry {
  item: Item;
  objects: XmlElement[];
  payloads: Map<Content, string>;
  /** What it counts against the limits of a package. */
  count: number;
  bytes: number;
}

/** Makes the objects of a list's items, in the narrower schema. */
export class EntryMaker {
  readonly scope: Scope;
  readonly #items: ItemElements;
  readonly #fields: Map<string, Field>;
  #payloads = new Map<Content, string>();

  /** `nextName` names a file's bytes. No two packages share a name, so their files can share a container. */
  constructor(
    readonly list: List,
    base: Omit<Scope, 'payload'>,
    readonly folderIds: ReadonlyMap<string, number>,
    nextName: () => string,
  ) {
    const payload = ({ content }: { content: Content }): string => {
      if (!this.#payloads.has(content)) this.#payloads.set(content, nextName());
      return this.#payloads.get(content)!;
    };
    this.scope = { ...base, list, payload };
    this.#items = new ItemElements(list, this.scope);
    this.#fields = new Map(list.fields.map((field) => [field.name, field]));
  }

  entry(item: Item): Entry {
    const payloads = (this.#payloads = new Map<Content, string>());
    const objects = [this.#withTypes(this.#items.object(item))];
    if (item.file) objects.unshift(this.#withPlaces(fileObject(item.file, item.folder, item.id, this.scope)));
    const versions = Math.max(item.versions?.length ?? 0, item.file?.versions?.length ?? 0);
    const text = objects.reduce((sum, object) => sum + objectText(object).length * 3, 0);
    const bytes = [...payloads.keys()].reduce((sum, { size }) => sum + size, text);
    return {
      item,
      objects,
      payloads,
      bytes,
      count: (versions > 0 ? versions + 2 : 1) + (item.attachments?.length ?? 0),
    };
  }

  folder(path: string): XmlElement {
    return folderObject({ path }, this.folderIds.get(path), this.scope);
  }

  listObject(): XmlElement {
    const { list, scope } = this;
    const [name, Url] = [list.kind === 'library' ? 'DocumentLibrary' : 'List', urlIn(scope)];
    const attributes = {
      Id: list.id,
      BaseTemplate: templateName(templateOf(list)) ?? templateName(templateOf({ ...list, template: undefined })),
      BaseType: list.kind === 'library' ? 'DocumentLibrary' : 'GenericList',
      Title: list.title,
      RootFolderId: scope.addresses.idOf(Url),
      RootFolderUrl: Url,
      ...parentWeb(scope),
    };
    return objectElement(`SP${name}`, { Id: list.id, ParentId: scope.web.id, Url }, scope, element(name, attributes));
  }

  /** A package defines no fields, so each value says its type and its column's title, by which it can be read back. */
  #withTypes(object: XmlElement): XmlElement {
    for (const fields of descendantsOf(object, 'Fields')) {
      fields.children = descendantsOf(fields).flatMap(({ attributes }) => {
        const field = this.#fields.get(attributes.Name!)!;
        if (attributes.Value === undefined || field.type === 'calculated') return [];
        return element('Field', {
          ...attributes,
          DisplayName: field.title === decodeName(field.name) ? undefined : field.title,
          Type: camlType(field),
          Format: valueTypeOf(field) === 'date' ? 'DateOnly' : undefined,
        });
      });
    }
    return object;
  }

  #withPlaces(object: XmlElement): XmlElement {
    const { ParentWebUrl, ParentId, ListId, ListItemIntId } = childOf(object, 'File')!.attributes;
    for (const file of descendantsOf(object, 'File'))
      file.attributes = element('', {
        ...file.attributes,
        ParentWebUrl,
        ParentId,
        ListId,
        ListItemIntId,
        InDocumentLibrary: true,
      }).attributes;
    return object;
  }
}

export class Batch {
  readonly entries: Entry[] = [];
  readonly #folders = new Set<string>(['']);
  #count = 1;
  #bytes = OTHER_PARTS;

  constructor(readonly maker: EntryMaker) {}

  /** Adds an item if there is room. The first always fits, so a larger one gets a package of its own. */
  add(entry: Entry): boolean {
    const folders: string[] = [];
    const { item } = entry;
    for (
      let path = item.isFolder ? itemPath(item) : (item.folder ?? '');
      !this.#folders.has(path);
      path = splitPath(path).folder
    )
      folders.unshift(path);
    const [count, bytes] = [
      this.#count + entry.count + folders.length - Number(item.isFolder ?? 0),
      this.#bytes + entry.bytes,
    ];
    if (this.entries.length > 0 && (count > MOST_ITEMS || bytes > MOST_BYTES)) return false;
    [this.#count, this.#bytes] = [count, bytes];
    for (const path of folders) this.#folders.add(path);
    this.entries.push(entry);
    return true;
  }

  /** Writes the files first, as the manifest has their sums. `parts` are the other parts, by their names. */
  async write(folder: string, parts: Readonly<Record<string, XmlElement>>, output: Output): Promise<void> {
    const sums = new Map<string, AttributeValues>();
    await output.makeFolder(joinPath(folder, 'content'));
    for (const [content, name] of this.entries.flatMap(({ payloads }) => [...payloads])) {
      const { chunks, attributes } = summing(content.size, content.open());
      await output.writeMember(joinPath(folder, 'content', name), chunks);
      sums.set(name, attributes());
    }
    const objects = this.entries.flatMap((entry) => entry.objects);
    for (const file of objects
      .flatMap((object) => descendantsOf(object, 'File'))
      .filter(({ attributes }) => attributes.FileValue))
      file.attributes = element('', { ...file.attributes, ...sums.get(file.attributes.FileValue!) }).attributes;

    const { maker } = this;
    const [root, ...inner] = [...this.#folders].map((path) => maker.folder(path));
    const manifest = { ...manifestRoot(), children: [root!, maker.listObject(), ...inner, ...objects] };
    for (const [name, part] of Object.entries({ 'Manifest.xml': manifest, ...parts }))
      await output.writeMember(joinPath(folder, 'manifest', name), contentOf(writeDocument(part)).open());
  }
}
