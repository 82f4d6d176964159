import { carry, createSite, parseBoolean, Spool, survive, type Site } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { DEPLOYMENT } from '../format/native.js';
import { isChange, isDeletedLater, type Deletions } from './deletions.js';
import { placeFiles } from './documents.js';
import { hasPayload } from './files.js';
import type { ItemReader } from './items.js';
import { bodyOf, idOf, type ManifestObject } from './objects.js';
import type { Places } from './places.js';
import { addAsExtra, addObject } from './structure.js';

/**
 * Builds a site from the objects of its manifests, which can come in any order. Webs, lists and items are read as they
 * come. The rest waits for `finish`, when every place that it can lie in is known.
 */
export class SiteBuilder {
  /** The deletions that have come so far. */
  readonly deletions = new Map<string, number>();
  readonly #structure: ManifestObject[] = [];
  readonly #files: Spool<ManifestObject>;
  /** Items that came before their list, or without it. */
  readonly #orphans: Spool<ManifestObject>;
  readonly #extras: ManifestObject[] = [];
  #count = 0;

  /** `known` are the package's deletions, from an earlier pass over it. */
  constructor(
    readonly places: Places,
    readonly known: Deletions,
  ) {
    this.#files = new Spool(places.context.scratch, { holdsContent: () => false });
    this.#orphans = new Spool(places.context.scratch, { holdsContent: () => false });
  }

  add(element: XmlElement, text?: string): void {
    const object = { element, at: this.#count++ };
    const body = bodyOf(element);
    if (isChange(element)) {
      if (parseBoolean(element.attributes.IsDeleted)) this.deletions.set(idOf(element.attributes.Id) ?? '', object.at);
      this.#structure.push(object);
    } else if (!body || isDeletedLater(object, body, this.known) || !this.#addLive(object, body, text)) {
      this.#extras.push(object);
    }
  }

  /** Says whether a deletion names something that was read as live. */
  async deletesLiveObject(): Promise<boolean> {
    if (this.deletions.size === 0) return false;
    const { readers, webs } = this.places;
    const isDeleted = (id: string | undefined): boolean => this.deletions.has(idOf(id) ?? '-');
    if ([...readers.keys(), ...webs.all.map(({ id }) => id)].some(isDeleted)) return true;
    for (const objects of [this.#structure, this.#files, this.#orphans]) {
      for await (const { element } of objects) if (!isChange(element) && isDeleted(element.attributes.Id)) return true;
    }
    for (const { items } of readers.values()) for await (const { guid } of items) if (isDeleted(guid)) return true;
    return false;
  }

  async finish(): Promise<Site> {
    const { places } = this;
    for await (const object of this.#orphans) {
      this.#addItem(object, places.readerOf(object.element) ?? places.addImpliedList(object.element));
    }
    // Each web that an object names must be known before the webs are nested.
    for (const { element } of this.#structure) {
      if (element.attributes.ParentWebUrl !== undefined && bodyOf(element)) places.webs.of(element);
    }
    for (const { list, items } of places.readers.values()) list.items = items;
    await placeFiles(this.#files, places);
    const site = carry(createSite(places.webs.nest()), DEPLOYMENT, { implied: true });
    const unmodelled = this.#structure.filter((object) => !addObject(object, site, places));
    for (const object of [...this.#extras, ...unmodelled]) addAsExtra(object, site, places);
    return site;
  }

  /** Returns false for an object that cannot be a node: a second one for a list or a web, or a file with no bytes. */
  #addLive(object: ManifestObject, body: XmlElement, text: string | undefined): boolean {
    const { places } = this;
    if (body.name === 'Web') return places.webs.read(object, places.context);
    // What stays in memory is copied, because each of its texts would keep a whole piece of the manifest.
    if (/^(List|\w+Library)$/.test(body.name)) return places.addList(structuredClone(object));
    if (body.name === 'ListItem') this.#addItem(object, places.readerOf(object.element), text);
    else if (body.name !== 'File') this.#structure.push(structuredClone(object));
    else if (hasPayload(body)) this.#files.add(object);
    else return false;
    return true;
  }

  #addItem(object: ManifestObject, reader: ItemReader | undefined, text?: string): void {
    try {
      if (reader) reader.add(object, text);
      else this.#orphans.add(object);
    } catch (error) {
      survive(this.places.context, error, 'The item is lost.');
    }
  }
}
