import { extrasOf, reportExtra, UniqueNames, type Context, type Site } from '@listport/core/adapter-kit';
import { opcMembers, readXmlPart, xmlPart, type NewMember, type NewPart, type Relationship } from '@listport/archive';
import { childOf, type XmlElement } from '@listport/xml';
import { ACCDT, placeOf, type PartPlace } from '../format/native.js';
import { REL } from '../format/relationships.js';
import { standardParts } from './standard-parts.js';

export const OBJECTS = 'template/database/objects';

/** The parts of a template being written, and the relationships between them. */
export class PackageBuilder {
  readonly #parts = new Map<string, NewPart>();
  readonly #links: Relationship[] = [];
  readonly #names = new UniqueNames();
  /** The part that all objects hang from. */
  start = '';

  /** Adds the parts that a site carries, and the standard ones if it carries no template. */
  static async from(site: Site, version: 12 | 14, isWeb: boolean, context: Context): Promise<PackageBuilder> {
    const builder = new PackageBuilder();
    for (const extra of extrasOf(site, ACCDT)) {
      const [place, { content, kind, name }] = [placeOf(extra), extra];
      if (!content) continue;
      if (!place) {
        reportExtra(extra, `Not written: the ${kind} ${name}.`, context);
        continue;
      }
      if (!builder.isFree(place.part))
        reportExtra(extra, `Two templates have the ${kind} ${name}. The first is written.`, context);
      else builder.add(place, () => content.open());
      if (builder.start !== '' || !place.links.some(({ type }) => type === REL.start)) continue;
      builder.start = place.part;
      const root = await readXmlPart({ path: place.part, size: content.size, open: () => content.open() }, context);
      const required = childOf(root, 'RequiredAccessVersion');
      if (required && version === 14 && required.children[0] === '12')
        builder.replace(place.part, {
          ...root,
          children: root.children.map((child) => (child === required ? { ...required, children: ['14'] } : child)),
        });
    }
    for (const { type, path, contentType, from, root } of builder.start === ''
      ? standardParts(site, version, isWeb)
      : []) {
      builder.addXml(builder.place(path, contentType, from === 'package' ? '' : builder.start, type), root);
      if (type === REL.start) builder.start = path;
    }
    return builder;
  }

  isFree(path: string): boolean {
    return !this.#names.has(path);
  }

  /** Makes the place of a new part. */
  place(path: string, contentType: string, source: string, type: string): PartPlace {
    let part = path;
    for (let attempt = 2; !this.isFree(part); attempt++) part = path.replace(/(?=\.\w+$)/, String(attempt));
    return { part, contentType, links: [{ source, type, target: part, id: part.slice(part.lastIndexOf('/') + 1) }] };
  }

  add({ part, contentType, links }: PartPlace, open: NewMember['open']): string {
    this.#parts.set(part, { path: this.#names.claim(part), contentType, open });
    this.#links.push(...links);
    return part;
  }

  addXml(place: PartPlace, root: XmlElement): string {
    return this.add(place, () => xmlPart(place.part, root).open());
  }

  link(link: Relationship): void {
    this.#links.push(link);
  }

  replace(path: string, root: XmlElement): void {
    const part = this.#parts.get(path);
    if (part) this.#parts.set(path, { ...part, open: () => xmlPart(path, root).open() });
  }

  remove(path: string): void {
    this.#parts.delete(path);
  }

  pathsOfType(type: string): string[] {
    return this.#links.filter((link) => link.type === type).map(({ target }) => target);
  }

  /** Returns the members of the package. Parts that hung only from a table that is gone go with it. */
  members(): NewMember[] {
    const holds = ({ source, target }: Relationship): boolean =>
      (source === '' || this.#parts.has(source)) && this.#parts.has(target);
    for (let size = -1; size !== this.#parts.size;) {
      size = this.#parts.size;
      const reached = new Set(this.#links.filter(holds).map(({ target }) => target));
      for (const { target } of this.#links) if (!reached.has(target)) this.#parts.delete(target);
    }
    return opcMembers([...this.#parts.values()], this.#links.filter(holds));
  }
}
