import {
  allWebs,
  asRead,
  extrasOf,
  itemPath,
  surroundingsOf,
  type Carried,
  type Context,
  type File,
  type Folder,
  type Item,
  type List,
  type Site,
  type Web,
} from '@listport/core/adapter-kit';
import { childOf, type XmlElement } from '@listport/xml';
import { dataOf, DEPLOYMENT, deploymentNative, KINDS, sources, type Surroundings } from '../format/native.js';
import { below } from '../format/urls.js';
import { contentTypeObject, siteColumnObject } from './definitions.js';
import { fileObject, folderObject } from './files.js';
import { ItemElements } from './items.js';
import { listObject } from './lists.js';
import type { ObjectSorter } from './order.js';
import { grantsObject, rolesObject } from './people.js';
import { Previews } from './previews.js';
import type { References } from './references.js';
import { Target } from './releases.js';
import { holderAsRead, scopeAsRead, urlIn, type Scope } from './scope.js';
import { reportAttributeValues, reportStoredResults } from './values.js';
import { changeObject, siteObject, webObject } from './webs.js';

/** Says whether a package holds a web itself, and not only things in it. */
export function writesWeb(web: Web, site: Site): boolean {
  const native = deploymentNative(web);
  return native ? !native.implied : site.web.webs.length + site.roles.length + site.grants.length > 0;
}

/** Notes the IDs of the folders and the files of a scope's list or web. */
function noteAddresses(scope: Scope, state: <T extends Carried>(node: T) => T): void {
  const { folders, files } = scope.list ?? scope.web;
  for (const { path, id } of folders.map(state)) scope.addresses.set(urlIn(scope, path), id);
  for (const { folder, name, id } of files.map(state)) scope.addresses.set(urlIn(scope, folder, name), id);
}

/** Returns a node's object, with the node's edits if it has a source. */
function objectOf<T extends Carried>(
  node: T,
  scope: Scope,
  generate: (node: T, scope: Scope) => XmlElement,
): XmlElement {
  return sources.restore(node, generate(node, scope), (was) => generate(was, scopeAsRead(node, holderAsRead(scope))));
}

function objectOfFile(file: File, folder: string | undefined, itemId: number | undefined, scope: Scope): XmlElement {
  const stood = surroundingsOf<Surroundings>(file);
  return sources.restore(file, fileObject(file, folder, itemId, scope), (was) =>
    fileObject(was, stood.folder, stood.itemId, scopeAsRead(file, holderAsRead(scope))),
  );
}

function objectOfFolder(folder: Folder, itemId: number | undefined, scope: Scope): XmlElement {
  return sources.restore(folder, folderObject(folder, itemId, scope), (was) =>
    folderObject(was, surroundingsOf<Surroundings>(folder).itemId, scopeAsRead(folder, holderAsRead(scope))),
  );
}

/** Generates every object of a site. */
export class ObjectWriter {
  readonly #webs: Web[];
  /** The place of the last object, which a new one is put beside. */
  #at = 0;

  constructor(
    readonly site: Site,
    readonly base: Omit<Scope, 'web'>,
    readonly sorter: ObjectSorter,
    readonly references: References,
    readonly target: Target,
    readonly context: Context,
  ) {
    this.#webs = allWebs(site).sort((a, b) => (a.url.toLowerCase() < b.url.toLowerCase() ? -1 : 1));
    for (const web of this.#webs) {
      for (const list of [undefined, ...web.lists]) {
        const scope = { ...base, web, list };
        noteAddresses(scope, (node) => node);
        noteAddresses(holderAsRead(scope), asRead);
      }
    }
  }

  async write(): Promise<void> {
    const { site } = this;
    if (!deploymentNative(site)?.implied) {
      const object = sources.write(site, (each) => siteObject(each, this.base.siteId));
      this.#add(site, object, site.web);
    }
    for (const web of this.#webs) await this.#writeWeb(web);
    this.#at = Number.MAX_SAFE_INTEGER;
    this.#writePermissions();
    for (const change of site.changes) {
      const web = this.#webs.findLast(({ url }) => below(url, change.url ?? '') !== undefined) ?? site.web;
      this.#add(change, objectOf(change, { ...this.base, web: site.web }, changeObject), web);
    }
    for (const { element, at = this.#at, web } of extrasOf(site, DEPLOYMENT).map(dataOf)) {
      if (element?.name === 'SPObject')
        this.sorter.add(this.target.convert(element, true), {
          at,
          web: this.#webs.findIndex(({ id }) => id === web),
          isNative: true,
        });
    }
  }

  #add(node: Carried, object: XmlElement, web: Web, isContent?: boolean): void {
    const native = deploymentNative(node);
    this.#at = native?.at ?? this.#at;
    const converted = this.target.convert(object, native?.at !== undefined);
    // A site column that the release lacks has lost its definition, which is reported.
    if (childOf(object, 'FieldTemplate', 'Field') && !childOf(converted, 'FieldTemplate', 'Field')) return;
    this.sorter.add(converted, {
      at: this.#at,
      web: this.#webs.indexOf(web),
      isContent,
      isNative: native?.at !== undefined,
    });
  }

  async #writeWeb(web: Web): Promise<void> {
    const scope = { ...this.base, web };
    if (writesWeb(web, this.site)) {
      const parent = this.#webs.find(({ webs }) => webs.includes(web));
      const object = sources.restore(web, webObject(web, parent?.id, scope), (was) =>
        webObject(was, surroundingsOf<Surroundings>(web).parentId, holderAsRead(scope)),
      );
      this.#add(web, object, web);
    }
    for (const folder of web.folders) this.#add(folder, objectOfFolder(folder, undefined, scope), web);
    for (const file of web.files) this.#add(file, objectOfFile(file, file.folder, undefined, scope), web);
    for (const field of web.fields) this.#add(field, objectOf(field, scope, siteColumnObject), web);
    for (const contentType of web.contentTypes)
      this.#add(contentType, objectOf(contentType, scope, contentTypeObject), web);
    for (const list of web.lists) await this.#writeList(list, { ...scope, list });
  }

  async #writeList(list: List, scope: Scope): Promise<void> {
    const { web } = scope;
    for (const file of list.files) this.#add(file, objectOfFile(file, file.folder, undefined, scope), web);
    if (!deploymentNative(list)?.implied) {
      const object = sources.restore(list, listObject(list, scope), (was) => listObject(was, holderAsRead(scope)));
      this.#add(list, object, web);
    }
    const listAt = this.#at;
    const elements = new ItemElements(list, scope);
    const note = this.references.forList(list);
    const calculated = list.fields.filter(({ type }) => type === 'calculated');
    const folderItems = new Map<string, Item>();
    const previews = new Previews(list);
    for await (const item of list.items) {
      this.references.addWritten(list, item.id);
      previews.note(item);
      for (const version of [item, ...(item.versions ?? [])]) note(version);
      if (!deploymentNative(item)) {
        reportStoredResults(list, calculated, item, this.context);
        reportAttributeValues(list, item, this.context);
      }
      if (item.isFolder) folderItems.set(itemPath(item).toLowerCase(), { id: item.id, values: {} });
      this.#at = deploymentNative(item)?.at ?? this.#at;
      if (item.file) {
        if (!deploymentNative(item.file)) this.references.addStamps(item.file);
        const itemAt = this.#at;
        this.#add(item.file, objectOfFile(item.file, item.folder, item.id, scope), web, true);
        this.#at = Math.max(itemAt, listAt);
      }
      const text = this.sorter.keepsPlaces && !this.target.changesItem(true) ? elements.uneditedText(item) : undefined;
      if (text === undefined) this.#add(item, elements.write(item), web);
      else this.sorter.addText(text, this.#at);
    }
    previews.reportOrphans(this.context);
    for (const folder of list.folders) {
      const item = folderItems.get(folder.path.toLowerCase());
      this.#at = listAt;
      this.#add(
        folder,
        objectOfFolder(folder, item?.id, scope),
        web,
        item !== undefined && urlIn(scope, folder.path) !== urlIn(scope),
      );
    }
  }

  #writePermissions(): void {
    const { site } = this;
    const urls = new Map(this.#webs.map(({ id, url }) => [id, url]));
    const write = <T extends Carried & { web: string }>(
      kind: string,
      entries: readonly T[],
      generate: (own: T[], scope: Scope) => XmlElement,
    ): void => {
      const waiting = new Set(entries);
      const take = (belongs: (entry: T) => boolean): T[] =>
        [...waiting].filter((entry) => belongs(entry) && waiting.delete(entry));
      for (const holder of extrasOf(site, DEPLOYMENT, kind).map(dataOf)) {
        const web = this.#webs.find(({ id }) => id === holder.web) ?? site.web;
        const own = take(
          (entry) => (deploymentNative(entry)?.holder ?? (entry.web === web.id ? holder.at : undefined)) === holder.at,
        );
        const scope = { ...this.base, web };
        const empty = (): XmlElement => generate([], scopeAsRead(holder, holderAsRead(scope)));
        this.#add(holder, sources.restore(holder, generate(own, scope), empty), web);
      }
      for (const web of this.#webs.toReversed()) {
        const own = take((entry) => entry.web === web.id || web === this.#webs[0]);
        if (own.length > 0) this.#add({}, generate(own, { ...this.base, web }), web);
      }
    };
    write(KINDS.roles, site.roles, rolesObject);
    write(KINDS.grants, site.grants, (own, scope) => grantsObject(own, urls, scope));
  }
}
