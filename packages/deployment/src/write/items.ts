import { defaultContentTypes, leafName } from '@listport/caml/embedding';
import {
  asRead,
  factsOf,
  formatValue,
  guidFromName,
  isFromVersion1,
  isSameData,
  joinPath,
  numberOf,
  type Attachment,
  type Item,
  type ItemVersion,
  type List,
} from '@listport/core/adapter-kit';
import { element, groupElement, type AttributeValues, type XmlElement } from '@listport/xml';
import { moderationWord } from '../format/moderation.js';
import { carriedChildren, deploymentNative, sources } from '../format/native.js';
import { currentPlace, versionLabel } from './files.js';
import { holderAsRead, objectElement, scopeAsRead, stampAttributes, urlIn, type Scope } from './scope.js';
import { fieldsWriter } from './values.js';

/** Makes the objects of the items of one list. */
export class ItemElements {
  readonly #fields: ReturnType<typeof fieldsWriter>;
  readonly #contentTypes: { item?: string; folder?: string };
  readonly #holderAsRead: Scope;
  /** Nothing has changed around the items, so one with no edit of its own is its source. */
  readonly #isInPlace: boolean;
  #asRead: ItemElements | undefined;

  constructor(
    readonly list: List,
    readonly scope: Scope,
  ) {
    this.#fields = fieldsWriter(list, scope.timeZone);
    this.#contentTypes = defaultContentTypes(list);
    this.#holderAsRead = holderAsRead(scope);
    this.#isInPlace = isSameData(placeOf(scope), placeOf(this.#holderAsRead));
  }

  /** Returns the text of an item's object, if neither the item nor anything around it has changed. */
  uneditedText(item: Item): string | undefined {
    const isInPlace = this.#isInPlace && scopeAsRead(item, this.#holderAsRead) === this.#holderAsRead;
    return isInPlace ? sources.uneditedText(item) : undefined;
  }

  /** Returns an item's object: its source with its edits, or a new one. */
  write(item: Item): XmlElement {
    return sources.restore(item, this.object(item), (was) => this.#elementsAsRead(item).object(was));
  }

  #elementsAsRead(item: Item): ItemElements {
    const scope = scopeAsRead(item, this.#holderAsRead);
    if (scope !== this.#holderAsRead) return new ItemElements(scope.list!, scope);
    return (this.#asRead ??= new ItemElements(scope.list!, scope));
  }

  urlOf(item: Item): string {
    return urlIn(this.scope, item.folder, leafName(item));
  }

  /** The ID of the item's file or folder. An item with neither has one all the same. */
  docIdOf(item: Item): string {
    return deploymentNative(item)?.docId ?? item.file?.id ?? this.scope.addresses.idOf(this.urlOf(item));
  }

  attachment(item: Item, file: Attachment): XmlElement {
    const path = joinPath('Attachments', String(item.id), file.name);
    const attributes = {
      Name: file.name,
      // [MS-PRIMEPF] 2.1.2.26: from the web. Version 1 of the JSON form stored its differences from the whole address.
      Url: isFromVersion1(file) && deploymentNative(item) ? urlIn(this.scope, path) : joinPath(this.list.url, path),
      Id: file.id ?? this.scope.addresses.idOf(urlIn(this.scope, path)),
      ParentWebId: this.scope.web.id,
      FileValue: this.scope.payload(file),
      ...stampAttributes(file, this.scope),
    };
    return element('Attachment', attributes, carriedChildren(file));
  }

  /** One state of an item, as it stands among its versions. */
  version(item: Item, version: ItemVersion, index: number): XmlElement {
    return element('ListItem', this.#attributes(item, version, index), this.#content(item, version));
  }

  object(item: Item): XmlElement {
    const { scope, list } = this;
    const { inVersions, onTop } = currentPlace(item);
    const versions = (item.versions ?? []).map((version, index) =>
      sources.restore(version, this.version(item, version, index), (was) =>
        this.#elementsAsRead(item).version(asRead(item), was, index),
      ),
    );
    const own = this.#attributes(item, item, versions.length);
    if (inVersions) versions.push(this.version(item, { ...item, extras: undefined }, versions.length));
    const attributes = {
      FileUrl: joinPath(list.url, item.folder, leafName(item)),
      ParentFolderId: scope.addresses.folderId(urlIn(scope, item.folder)),
      Order: (deploymentNative(item) ? undefined : numberOf(formatValue(item.values.Order))) ?? item.id * 100,
      DocId: this.docIdOf(item),
      ...own,
    };
    const [fields, ...rest] = onTop ? this.#content(item, item) : [undefined, ...carriedChildren(item)];
    const child = element('ListItem', attributes, [fields, groupElement('Versions', versions), ...rest]);
    return objectElement('SPListItem', { Id: String(own.Id), ParentId: list.id, Url: this.urlOf(item) }, scope, child);
  }

  #attributes(item: Item, version: ItemVersion, index: number): AttributeValues {
    const { scope, list } = this;
    return {
      DocType: item.isFolder ? 'Folder' : 'File',
      Id: item.guid ?? guidFromName(`item:${list.id}:${item.id}`),
      ParentWebId: scope.web.id,
      ParentListId: list.id,
      Name: leafName(item),
      DirName: urlIn(scope, item.folder).slice(1),
      IntId: item.id,
      Version: versionLabel(version.version, index),
      ContentTypeId: version.contentType ?? this.#contentTypes[item.isFolder ? 'folder' : 'item'],
      ...stampAttributes(version, scope),
      ModerationStatus: isFromVersion1(item) && deploymentNative(item) ? 'Approved' : moderationWord(version),
    };
  }

  #content(item: Item, version: ItemVersion): (XmlElement | undefined)[] {
    const attachments = version.attachments?.map((file) =>
      sources.restore(file, this.attachment(item, file), (was) =>
        this.#elementsAsRead(item).attachment(asRead(item), was),
      ),
    );
    return [
      this.#fields(version.values, deploymentNative(item) !== undefined),
      groupElement('Attachments', attachments),
      ...carriedChildren(version),
    ];
  }
}

/** What the objects of items say of the list and the web that they are in. */
function placeOf({ web, list, timeZone, addresses }: Scope): unknown {
  const folders = list?.folders.map(({ path }) => addresses.idOf(joinPath(web.url, list.url, path)));
  return [web.id, web.url, list?.id, list?.url, list?.fields.map(factsOf), folders, timeZone];
}
