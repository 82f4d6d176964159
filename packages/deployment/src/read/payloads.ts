import {
  addExtra,
  carry,
  createList,
  extensionOf,
  hashContent,
  itemsOf,
  survive,
  UniqueNames,
  type Content,
  type Context,
  type FileVersion,
  type Item,
  type ListportError,
  type Member,
  type Site,
} from '@listport/core/adapter-kit';
import { contentOfPart, verifyMembers, type Archive } from '@listport/archive';
import { descendantsOf, type XmlElement } from '@listport/xml';
import { DEPLOYMENT, KINDS } from '../format/native.js';
import { PAYLOAD_NAME } from '../format/parts.js';
import { missingPart } from './package.js';

/** Pairs files with the parts that hold their bytes, and knows which parts are left over. */
export class PayloadSource {
  readonly #claimed = new Set<Member>();
  /** The payloads that carried objects refer to: the path that each has there, and what it should be a copy of. */
  readonly #referred = new Map<Member, { url?: string; copyOf?: Content }>();
  readonly #names = new WeakMap<Content, string>();
  readonly #damaged = new Map<Member, unknown>();

  constructor(
    readonly archive: Archive,
    readonly ambiguous: ReadonlyMap<string, ListportError>,
    readonly context: Context,
  ) {}

  /** Reads every payload through, so that salvage knows which are whole before it pairs them. */
  async verify(members: readonly Member[]): Promise<void> {
    for (const member of members) {
      await verifyMembers([member], this.context).catch((error: unknown) => this.#damaged.set(member, error));
    }
  }

  /** Gives a file its bytes. Returns `undefined` if they are lost and the package is being salvaged. */
  claim<T extends Omit<FileVersion, 'content'>>(file: T, name: string, url: string): (T & FileVersion) | undefined {
    const member = this.archive.find(name);
    const fault = member
      ? (this.#ambiguity(member, name) ?? this.#damaged.get(member))
      : missingPart(this.archive, name, `, and ${url} needs it`);
    if (fault || !member) {
      survive(this.context, fault, member ? `The content of ${url} is lost.` : '');
      if (member && this.#damaged.has(member)) this.#claimed.add(member);
      return undefined;
    }
    const content = contentOfPart(member);
    this.#claimed.add(member);
    this.#names.set(content, name);
    return carry({ ...file, content }, DEPLOYMENT, PAYLOAD_NAME.test(name) ? {} : { payload: member.path });
  }

  nameOf({ content }: FileVersion): string {
    return this.#names.get(content) ?? '';
  }

  /** Notes the payloads that a carried object refers to, which must keep their names. */
  keepFor(object: XmlElement, copyOf?: Content): void {
    for (const { attributes } of descendantsOf(object)) {
      const member = this.archive.find(attributes.FileValue ?? '');
      if (member) this.#referred.set(member, { url: attributes.Url ?? attributes.Name, copyOf });
    }
  }

  /** A name that two members have is in doubt, unless its letter case picks out one of them. */
  #ambiguity(member: Member, name: string): ListportError | undefined {
    const isExact = this.archive.findAll(name).filter(({ path }) => path === name).length === 1;
    return isExact ? undefined : this.ambiguous.get(member.path.toLowerCase());
  }

  /** Says whether a member only repeats another of its name. A series can hold a part in several cabinets. */
  #isRepeat(member: Member): boolean {
    if (this.ambiguous.has(member.path.toLowerCase())) return false;
    const twins = this.archive.findAll(member.path);
    return (twins.find((twin) => this.#claimed.has(twin) || this.#referred.has(twin)) ?? twins[0]) !== member;
  }

  /** Returns the best path known for a payload, or nothing if the site has its bytes already. */
  async #pathOf(member: Member): Promise<string | undefined> {
    const { url, copyOf } = this.#referred.get(member) ?? {};
    const isCopy = copyOf?.size === member.size && (await hashContent(copyOf)) === (await hashContent(member));
    return isCopy || this.#claimed.has(member) ? undefined : (url?.replace(/^\/+/, '') ?? member.path);
  }

  /** Carries the members that nothing claimed. Salvage puts loose payloads where a user can get at them. */
  async carryRest(site: Site, members: readonly Member[]): Promise<void> {
    const names = new UniqueNames();
    const recovered: Item[] = [];
    for (const member of members) {
      const isReferred = this.#referred.has(member);
      if (!isReferred && (this.#claimed.has(member) || this.#isRepeat(member))) continue;
      const isPayload = extensionOf(member.path).toLowerCase() === '.dat';
      const ambiguity = this.#ambiguity(member, member.path);
      if (this.#damaged.has(member)) survive(this.context, this.#damaged.get(member), `${member.path} is lost.`);
      else if (this.context.salvage && isPayload && !isReferred) {
        // An empty payload with no name is nothing recovered.
        if (member.size === 0) continue;
        recovered.push({
          id: recovered.length + 1,
          values: {},
          file: { name: names.claimFile(member.path.replaceAll('/', '_')), content: contentOfPart(member) },
        });
      } else if (ambiguity && !this.context.salvage) throw ambiguity;
      else {
        const saveAs = await this.#pathOf(member);
        addExtra(site, {
          format: DEPLOYMENT,
          kind: isPayload ? KINDS.payload : KINDS.vendor,
          name: names.claimFile(member.path),
          plumbing: saveAs === undefined || undefined,
          saveAs,
          content: contentOfPart(member),
        });
      }
    }
    if (recovered.length === 0) return;
    const description = 'Payloads that no readable part of the manifest names for certain.';
    site.web.lists.push(
      createList({ title: 'Recovered payloads', kind: 'library', description, items: itemsOf(recovered) }),
    );
  }
}
