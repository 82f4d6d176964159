import {
  addExtra,
  carry,
  createList,
  createSite,
  joinPath,
  mapItems,
  parseBoolean,
  splitPath,
  Spool,
  survive,
  type Change,
  type Context,
  type File,
  type List,
  type Site,
  type Web,
} from '@listport/core';
import { readContentType, readField } from '@listport/caml';
import { childOf, type XmlElement } from '@listport/xml';
import type { LoginUsers } from '@listport/caml/embedding';
import { carryChildren, DEPLOYMENT, deploymentNative, residues } from '../format/native.js';
import { OBJECT_TYPES } from '../format/object-types.js';
import { below, withinWeb } from '../format/urls.js';
import { contentTypeObject, siteColumnObject } from '../write/definitions.js';
import { Addresses, type Scope } from '../write/scope.js';
import { changeObject, siteObject, webObject } from '../write/webs.js';
import { hasPayload, readFile, readFolder } from './files.js';
import { ItemReader } from './items.js';
import { hostOf, keepListResidues, readList } from './lists.js';
import { attributesOf, bodyOf, idOf, type ManifestObject } from './objects.js';
import type { PayloadSource } from './payloads.js';
import { readPermissions } from './people.js';
import { Webs } from './webs.js';

const isChange = ({ attributes }: XmlElement): boolean =>
  parseBoolean(attributes.IsDeleted) === true || parseBoolean(attributes.IsSiteRename) === true;

/** Builds a site from the objects of its manifests. Items are spooled as they come. The rest waits for `finish`. */
export class SiteBuilder {
  readonly readers = new Map<string, ItemReader>();
  /** The place of the last deletion of each ID. */
  readonly deletions = new Map<string, number>();
  readonly #webs = new Webs();
  readonly #addresses = new Addresses();
  readonly #lists = new Map<List, XmlElement>();
  readonly #structure: ManifestObject[] = [];
  readonly #files: Spool<ManifestObject>;
  readonly #orphans: Spool<ManifestObject>;
  readonly #carried: ManifestObject[] = [];
  #count = 0;

  /** An object is not live if `dead` has a later place for its ID, or for that of its list or web. */
  constructor(
    readonly payloads: PayloadSource,
    readonly logins: LoginUsers,
    readonly dead: ReadonlyMap<string, number>,
    readonly context: Context,
  ) {
    this.#files = new Spool(context.scratch, { holdsContent: () => false });
    this.#orphans = new Spool(context.scratch, { holdsContent: () => false });
  }

  add(element: XmlElement): void {
    const object = { element, at: this.#count++ };
    const body = bodyOf(element);
    const { IsDeleted, Id } = element.attributes;
    if (isChange(element)) {
      if (parseBoolean(IsDeleted)) this.deletions.set(idOf(Id) ?? '', object.at);
      this.#structure.push(object);
    } else if (!body || (this.dead.size > 0 && this.#isDead(object, body))) this.#carried.push(object);
    else if (body.name === 'ListItem')
      this.#addItem(object, this.readers.get(idOf(body.attributes.ParentListId ?? element.attributes.ParentId) ?? ''));
    else if (body.name === 'File') this.#files.add(object);
    else if (/^(List|\w+Library)$/.test(body.name)) this.#addList(object);
    else if (body.name === 'Web') {
      if (!this.#webs.read(object, this.context)) this.#carried.push(object);
    } else {
      if (body.name === 'Folder') this.#addresses.set(this.#urlOf(element), idOf(body.attributes.Id));
      this.#structure.push(structuredClone(object));
    }
  }

  /** Says whether a deletion names something that was read as live. */
  async deletesLiveObject(): Promise<boolean> {
    if (this.deletions.size === 0) return false;
    const isDeleted = (id: string | undefined): boolean => this.deletions.has(idOf(id) ?? '-');
    if ([...this.readers.keys(), ...this.#webs.all.map(({ id }) => id)].some(isDeleted)) return true;
    for (const objects of [this.#structure, this.#files, this.#orphans]) {
      for await (const { element } of objects) if (!isChange(element) && isDeleted(element.attributes.Id)) return true;
    }
    for (const { items } of this.readers.values()) for await (const { guid } of items) if (isDeleted(guid)) return true;
    return false;
  }

  async finish(): Promise<Site> {
    for await (const object of this.#orphans) this.#addItem(object, this.#readerFor(object));
    for (const { element } of this.#structure)
      if (element.attributes.ParentWebUrl !== undefined && bodyOf(element)) this.#webs.of(element);
    await this.#placeFiles();
    const site = carry(createSite(this.#webs.nest()), DEPLOYMENT, { implied: true });
    for (const object of this.#structure) this.#place(object, site);
    for (const { list, items, scope } of this.readers.values()) {
      if (list.items.count === 0) list.items = items;
      const object = this.#lists.get(list);
      if (object) keepListResidues(list, object, scope);
    }
    for (const [web, object] of this.#webs.objects)
      residues.keep(
        web,
        object,
        webObject(
          web,
          this.#webs.all.find(({ webs }) => webs.includes(web)),
          this.#scope(web),
        ),
      );
    for (const object of this.#carried) this.#carry(object, site);
    return site;
  }

  #isDead({ element, at }: ManifestObject, { attributes }: XmlElement): boolean {
    const ids = [
      element.attributes.Id,
      element.attributes.ParentWebId,
      attributes.DocId,
      attributes.ParentListId,
      attributes.ListId,
      attributes.ContainingDocumentLibrary,
    ];
    return ids.some((id) => (this.dead.get(idOf(id) ?? '-') ?? -1) > at);
  }

  #scope(web: Web, list?: List): Scope {
    return {
      siteId: '',
      web,
      list,
      addresses: this.#addresses,
      timeZone: 'UTC',
      majorVersion: 15,
      payload: (file) => this.payloads.nameOf(file),
    };
  }

  #urlOf(object: XmlElement): string {
    const own = attributesOf(bodyOf(object) ?? object).Url;
    if (own === undefined) return attributesOf(object).Url ?? '';
    const { url } = this.#webs.of(object);
    return joinPath(url, withinWeb(url, own));
  }

  #register(list: List, web: Web): ItemReader {
    const reader = new ItemReader(list, this.#scope(web, list), this.payloads, this.logins, this.context);
    web.lists.push(list);
    this.readers.set(list.id, reader);
    return reader;
  }

  #addList(object: ManifestObject): void {
    const web = this.#webs.of(object.element);
    const list = readList(object, this.#scope(web), this.context);
    if (this.readers.has(list.id)) this.#carried.push(object);
    else {
      this.#register(list, web);
      if (this.context.keepNative) this.#lists.set(list, object.element);
    }
  }

  #addItem(object: ManifestObject, reader: ItemReader | undefined): void {
    try {
      if (reader) reader.add(object);
      else this.#orphans.add(object);
    } catch (error) {
      survive(this.context, error, 'The item is lost.');
    }
  }

  /** An export of items, or of changes, can leave their list out. */
  #readerFor({ element }: ManifestObject): ItemReader {
    const { ParentListId, FileUrl = '' } = attributesOf(bodyOf(element)!);
    const id = idOf(ParentListId ?? element.attributes.ParentId) ?? '';
    const url = /^(Lists\/|_catalogs\/)?[^/]*/i.exec(withinWeb(this.#webs.of(element).url, FileUrl))![0];
    const list = createList({
      id,
      url,
      title: splitPath(url).name || id,
      kind: /^Lists\//i.test(url) ? 'list' : 'library',
    });
    return this.readers.get(id) ?? this.#register(carry(list, DEPLOYMENT, { implied: true }), this.#webs.of(element));
  }

  /** Finds the list or the web that a folder or a file lies in, and its path there. */
  #locate(object: XmlElement): { reader?: ItemReader; scope: Scope; path: string } {
    const [web, url] = [this.#webs.of(object), this.#urlOf(object)];
    const inWeb = below(web.url, url) ?? url.replace(/^\//, '');
    const list = web.lists.reduce<List | undefined>(
      (best, next) =>
        next.url && below(next.url, inWeb) !== undefined && next.url.length > (best?.url.length ?? 0) ? next : best,
      undefined,
    );
    const reader = list && this.readers.get(list.id);
    return { reader, scope: reader?.scope ?? this.#scope(web), path: list ? below(list.url, inWeb)! : inWeb };
  }

  async #placeFiles(): Promise<void> {
    const documents = new Spool<File>(this.context.scratch);
    const indexes = new Map<ItemReader, Map<number, number>>();
    for await (const object of this.#files) {
      const body = bodyOf(object.element)!;
      if (!hasPayload(body)) {
        this.#carried.push(object);
        continue;
      }
      const { reader, scope, path } = this.#locate(object.element);
      const own = indexes.get(reader!) ?? new Map<number, number>();
      const stated = Number(body.attributes.ListItemIntId);
      const claimant =
        reader?.documentsByFile.get(idOf(body.attributes.Id) ?? '') ??
        (reader?.documents.has(stated) ? stated : undefined);
      const itemId = claimant !== undefined && own.has(claimant) ? undefined : claimant;
      const file = readFile(object, path, itemId, this.payloads, scope, this.context.keepNative);
      if (file && reader && itemId !== undefined) indexes.set(reader, own.set(itemId, documents.add(file)));
      else if (file) {
        this.#addresses.set(this.#urlOf(object.element), file.id);
        (scope.list ?? scope.web).files.push({ ...file, folder: splitPath(path).folder });
      }
    }
    for (const [{ list, items }, own] of indexes) {
      list.items = mapItems(items, async (item) =>
        own.has(item.id) ? { ...item, name: undefined, file: await documents.at(own.get(item.id)!) } : item,
      );
    }
  }

  #place(object: ManifestObject, site: Site): void {
    const { element, at } = object;
    const { IsDeleted, ObjectType = '', Id } = element.attributes;
    const body = bodyOf(element);
    if (!body || isChange(element)) {
      const change: Change = {
        action: parseBoolean(IsDeleted) ? 'deleted' : 'renamed',
        object: OBJECT_TYPES.get(ObjectType)?.noun ?? ObjectType,
        id: idOf(Id) ?? '',
        url: attributesOf(element).Url,
      };
      this.payloads.keepFor(element);
      site.changes.push(
        carry(residues.keep(change, element, changeObject(change, this.#scope(site.web))), DEPLOYMENT, { at }),
      );
      return;
    }
    const web = body.name === 'Site' ? site.web : this.#webs.of(element);
    const scope = this.#scope(web);
    const host = hostOf(bodyOf(this.#webs.objects.get(web) ?? body), web.language, this.context);
    const definition = childOf(body, 'Field');
    if (body.name === 'Folder') {
      const { reader, scope: own, path } = this.#locate(element);
      (own.list ?? own.web).folders.push(readFolder(object, path, reader?.folders.get(path.toLowerCase()), own));
    } else if (body.name === 'FieldTemplate' && definition) {
      const field = carry(readField(definition, host), DEPLOYMENT, { at });
      web.fields.push(residues.keep(field, element, siteColumnObject(field, scope)));
    } else if (body.name === 'ContentType' && body.attributes.ListId === undefined) {
      const contentType = carry(readContentType(body, host), DEPLOYMENT, { at });
      web.contentTypes.push(residues.keep(contentType, element, contentTypeObject(contentType, scope)));
    } else if (body.name === 'Roles' || body.name === 'RoleAssignments') {
      readPermissions(object, site, new Map(this.#webs.all.map(({ id, url }) => [id, url])), scope);
    } else if (body.name === 'Site' && deploymentNative(site)?.implied) {
      carryChildren(site, body, 'site');
      residues.keep(
        carry(site, DEPLOYMENT, { at, implied: undefined, siteId: Id }),
        element,
        siteObject(site, Id ?? ''),
      );
    } else this.#carried.push(object);
  }

  #carry({ element, at }: ManifestObject, site: Site): void {
    const own = { ...element.attributes, ...bodyOf(element)?.attributes };
    const noun = OBJECT_TYPES.get(element.attributes.ObjectType ?? '')?.noun ?? 'object';
    const kind = ['file', 'item', 'list', 'library', 'folder', 'web'].includes(noun)
      ? `deleted or empty ${noun}`
      : noun === 'content type'
        ? 'list content type'
        : noun;
    const name = own.Title ?? own.FeatureDefinitionName ?? element.attributes.Url ?? own.Name ?? own.Id ?? '';
    this.payloads.keepFor(element);
    addExtra(site, {
      format: DEPLOYMENT,
      kind,
      name,
      plumbing: noun === 'feature' || noun === 'content type',
      data: { element, at, web: idOf(element.attributes.ParentWebId) },
    });
  }
}
