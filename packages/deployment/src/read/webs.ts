import { carry, createWeb, numberOf, rememberAsRead, type Context, type Web } from '@listport/core/adapter-kit';
import { displayText, timeZoneFromId } from '@listport/caml/embedding';
import type { XmlElement } from '@listport/xml';
import { carriedChildren, carryChildren, DEPLOYMENT, sources } from '../format/native.js';
import { EMPTY_GUID } from '../format/parts.js';
import { below } from '../format/urls.js';
import { hostOf } from './lists.js';
import { attributesOf, bodyOf, idOf, type ManifestObject } from './objects.js';

/** The webs that a package holds or refers to. */
export class Webs {
  readonly #byId = new Map<string, Web>();
  readonly objects = new Map<Web, XmlElement>();

  get all(): Web[] {
    return [...this.#byId.values()];
  }

  /** Returns the web that an object lies in. A list export names it without holding it. */
  of(object: XmlElement): Web {
    const own = { ...bodyOf(object)?.attributes, ...attributesOf(object) };
    const id = idOf(own.ParentWebId);
    const known =
      id === undefined || id === EMPTY_GUID || own.ParentWebUrl === undefined
        ? (this.#byId.get(id ?? '') ?? this.all[0])
        : this.#byId.get(id);
    if (known) return known;
    const web = carry(createWeb({ id, url: own.ParentWebUrl || '/' }), DEPLOYMENT, { implied: true });
    this.#byId.set(web.id, web);
    return web;
  }

  /** Reads a web's own object. Returns false if the package has already given that web. */
  read({ element, at }: ManifestObject, context: Context): boolean {
    const body = bodyOf(element)!;
    const { Id, ServerRelativeUrl, Title, Description, Language, TimeZoneId } = attributesOf(body);
    const given = createWeb({
      id: idOf(Id ?? element.attributes.Id),
      url: ServerRelativeUrl || element.attributes.Url || '/',
    });
    const web = this.#byId.get(given.id) ?? given;
    if (this.objects.has(web)) return false;
    const host = hostOf(body, numberOf(Language), context);
    Object.assign(web, {
      url: given.url,
      title: displayText(host, Title, '_WebTitle') ?? '',
      description: displayText(host, Description, '_WebDescription'),
      language: numberOf(Language),
      timeZone: timeZoneFromId(TimeZoneId),
    });
    carryChildren(web, body, web.url);
    this.#byId.set(web.id, carry(web, DEPLOYMENT, { at, implied: undefined }));
    this.objects.set(web, element);
    return true;
  }

  /** Keeps each web's object, once the webs are nested. */
  keep(): void {
    for (const web of this.all) {
      const object = this.objects.get(web);
      const surroundings = { parentId: this.all.find(({ webs }) => webs.includes(web))?.id };
      if (object) sources.keep(web, object, { apart: carriedChildren(web), surroundings });
      else rememberAsRead(web, surroundings);
    }
  }

  /** Puts each web under the one whose address holds it, and returns the top one. */
  nest(): Web {
    const sorted = this.all.sort((a, b) => a.url.length - b.url.length);
    const [root = carry(createWeb(), DEPLOYMENT, { implied: true })] = sorted;
    for (const web of this.all.filter((each) => each !== root)) {
      (
        sorted.findLast((other) => other.url.length < web.url.length && below(other.url, web.url) !== undefined) ?? root
      ).webs.push(web);
    }
    this.#byId.set(root.id, root);
    return root;
  }
}
