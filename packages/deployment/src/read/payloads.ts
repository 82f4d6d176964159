import {
  addExtra,
  carry,
  createList,
  extensionOf,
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
} from '@listport/core';
import { contentOfPart, verifyMembers, type Archive } from '@listport/archive';
import { descendantsOf, type XmlElement } from '@listport/xml';
import { DEPLOYMENT, KINDS } from '../format/native.js';
import { PAYLOAD_NAME } from '../format/parts.js';
import { missingPart } from './package.js';

/** Pairs files with the parts that hold their bytes, and knows which parts are left over. */
export class PayloadSource {
  readonly #claimed = new Set<string>();
  readonly #referred = new Set<string>();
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
      ? (this.ambiguous.get(member.path.toLowerCase()) ?? this.#damaged.get(member))
      : missingPart(this.archive, name, `, and ${url} needs it`);
    if (fault || !member) {
      survive(this.context, fault, member ? `The content of ${url} is lost.` : '');
      if (member && this.#damaged.has(member)) this.#claimed.add(member.path.toLowerCase());
      return undefined;
    }
    const content = contentOfPart(member);
    this.#claimed.add(member.path.toLowerCase());
    this.#names.set(content, name);
    return carry({ ...file, content }, DEPLOYMENT, PAYLOAD_NAME.test(name) ? {} : { payload: member.path });
  }

  nameOf({ content }: FileVersion): string {
    return this.#names.get(content) ?? '';
  }

  /** Notes the payloads that a carried object refers to, which must keep their names. */
  keepFor(object: XmlElement): void {
    for (const { attributes } of descendantsOf(object))
      if (attributes.FileValue) this.#referred.add(attributes.FileValue.toLowerCase());
  }

  /** Carries the members that nothing claimed. Salvage puts loose payloads where a user can get at them. */
  carryRest(site: Site, members: readonly Member[]): void {
    const names = new UniqueNames();
    const recovered: Item[] = [];
    for (const member of members) {
      const key = member.path.toLowerCase();
      if (this.#claimed.has(key) && !this.#referred.has(key)) continue;
      const isPayload = extensionOf(key) === '.dat';
      if (this.#damaged.has(member)) survive(this.context, this.#damaged.get(member), `${member.path} is lost.`);
      else if (this.context.salvage && isPayload && !this.#referred.has(key)) {
        recovered.push({
          id: recovered.length + 1,
          values: {},
          file: { name: names.claimFile(member.path.replaceAll('/', '_')), content: contentOfPart(member) },
        });
      } else if (this.ambiguous.has(key) && !this.context.salvage) throw this.ambiguous.get(key)!;
      else if (!names.has(member.path) || this.ambiguous.has(key)) {
        addExtra(site, {
          format: DEPLOYMENT,
          kind: isPayload ? KINDS.payload : KINDS.vendor,
          name: names.claimFile(member.path),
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
