import { carry, createList, joinPath, splitPath, type Context, type List, type Web } from '@listport/core/adapter-kit';
import type { LoginUsers } from '@listport/caml/embedding';
import type { XmlElement } from '@listport/xml';
import { DEPLOYMENT } from '../format/native.js';
import { below, withinWeb } from '../format/urls.js';
import { ItemReader } from './items.js';
import { keepList, readList } from './lists.js';
import { attributesOf, bodyOf, idOf, type ManifestObject } from './objects.js';
import type { PayloadSource } from './payloads.js';
import { Webs } from './webs.js';

/** Where a folder or a file lies. */
export interface Location {
  web: Web;
  list?: List;
  /** Its path in the list, or else in the web. */
  path: string;
  /** Its address from the server's root. */
  url: string;
}

const listIdOf = (item: XmlElement): string =>
  idOf(bodyOf(item)?.attributes.ParentListId ?? item.attributes.ParentId) ?? '';

/** The webs and the lists of a package, in which its other objects lie. */
export class Places {
  readonly webs = new Webs();
  /** The reader of each list's items, by the list's ID. */
  readonly readers = new Map<string, ItemReader>();
  readonly #listObjects = new Map<List, XmlElement>();

  constructor(
    readonly payloads: PayloadSource,
    readonly logins: LoginUsers,
    readonly context: Context,
  ) {}

  /** Reads a list's object. Returns false if the package has already given that list. */
  addList(object: ManifestObject): boolean {
    const web = this.webs.of(object.element);
    const list = readList(object, web, this.context);
    if (this.readers.has(list.id)) return false;
    this.#register(list, web);
    if (this.context.keepNative) this.#listObjects.set(list, object.element);
    return true;
  }

  /** Returns the reader of an item's list, if that list has been read. */
  readerOf(item: XmlElement): ItemReader | undefined {
    return this.readers.get(listIdOf(item));
  }

  /** Makes the list of an item from its address. An export of items, or of changes, can leave their list out. */
  addImpliedList(item: XmlElement): ItemReader {
    const [id, web] = [listIdOf(item), this.webs.of(item)];
    const { FileUrl = '' } = attributesOf(bodyOf(item)!);
    const url = /^(Lists\/|_catalogs\/)?[^/]*/i.exec(withinWeb(web.url, FileUrl))![0];
    const kind = /^Lists\//i.test(url) ? 'list' : 'library';
    const list = createList({ id, url, title: splitPath(url).name || id, kind });
    return this.#register(carry(list, DEPLOYMENT, { implied: true }), web);
  }

  /** Finds where a folder or a file lies: in the list with the longest address that holds it, or else in its web. */
  locate(object: XmlElement): Location {
    const web = this.webs.of(object);
    const own = attributesOf(bodyOf(object) ?? object).Url;
    const stated = own === undefined ? (attributesOf(object).Url ?? '') : joinPath(web.url, withinWeb(web.url, own));
    const inWeb = below(web.url, stated) ?? stated.replace(/^\//, '');
    let list: List | undefined;
    for (const next of web.lists) {
      if (below(next.url, inWeb) !== undefined && next.url.length > (list?.url.length ?? 0)) list = next;
    }
    const path = list ? below(list.url, inWeb)! : inWeb;
    return { web, list, path, url: joinPath(web.url, list?.url, path) };
  }

  /** Keeps the objects of the webs and the lists. It comes last, when nothing more is added to them. */
  keep(): void {
    if (!this.context.keepNative) return;
    for (const { list, web } of this.readers.values()) keepList(list, this.#listObjects.get(list), web);
    this.webs.keep();
  }

  #register(list: List, web: Web): ItemReader {
    const reader = new ItemReader(list, web, this.payloads, this.logins, this.context);
    web.lists.push(list);
    this.readers.set(list.id, reader);
    return reader;
  }
}
