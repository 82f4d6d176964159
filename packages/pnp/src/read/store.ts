// The files that a template can name: those of its package or folder, or those beside it.
import { OpcPackage, readXmlPart, tryOpenArchive, type Archive } from '@listport/archive';
import {
  listFolder,
  ListportError,
  memberOf,
  type Context,
  type FileInput,
  type Input,
  type Member,
  type Place,
} from '@listport/core/adapter-kit';
import { attributeOf, descendantsOf, textOf } from '@listport/xml';
import { pathInTemplate, REL } from '../format/package.js';

export class Store {
  /** The files that were asked for, by their paths in lower case. */
  readonly used: Set<string> = new Set();
  readonly #byPath: Map<string, Member>;

  private constructor(
    /** Every file of a package or a folder. For a lone template, that one. */
    readonly members: readonly Member[],
    readonly context: Context,
    readonly origin: { lone?: FileInput; opc?: OpcPackage; main?: string },
  ) {
    this.#byPath = new Map(members.map((member) => [member.path.toLowerCase(), member]));
  }

  static async open(input: Input, context: Context): Promise<Store> {
    const archive = await tryOpenArchive(input, context);
    if (archive) return Store.#ofArchive(archive, context);
    const lone = input as FileInput;
    return new Store([memberOf(lone)], context, { lone, main: memberOf(lone).path });
  }

  static async #ofArchive(archive: Archive, context: Context): Promise<Store> {
    const opc = await OpcPackage.open(archive, context);
    const parts = (type: string): Member[] =>
      opc.relationships.filter((each) => each.type === type).map(({ target }) => opc.archive.require(target));
    if (parts(REL.manifest).length === 0) return new Store(archive.members, context, {});

    const names = new Map<string, string>();
    for (const map of parts(REL.map)) {
      for (const entry of descendantsOf(await readXmlPart(map, context), 'String'))
        names.set(attributeOf(entry, 'Key')?.toLowerCase() ?? '', textOf(entry));
    }
    const plumbing = new Set([REL.manifest, REL.properties, REL.origin, REL.map].flatMap(parts));
    const members = opc.parts
      .filter((part) => !plumbing.has(part))
      .map((part): Member => {
        // The first packages had no map, and kept each file under its own path.
        const own = part.path.replace(/^Files\//i, '');
        const name = names.get(own.toLowerCase()) ?? own;
        const path = Store.pathOf(name.replace(/^[/\\]+/, ''), { part: part.path });
        return { path, size: part.size, open: () => part.open() };
      });
    const [properties] = parts(REL.properties);
    const main = properties && (await readXmlPart(properties, context)).attributes.TemplateFileName;
    return new Store(members, context, { opc, main });
  }

  /** Returns the path that a name means, and throws if it leaves the template's folder. */
  static pathOf(name: string, place: Place): string {
    const path = pathInTemplate(name);
    if (path !== undefined) return path;
    throw new ListportError('path-unsafe', `The template names "${name}", which is outside its own folder.`, {
      place,
      remedy: 'Copy the file into the folder of the template, and name it from there.',
    });
  }

  /** Finds a file by a name in the template. */
  async find(name: string, place: Place): Promise<Member | undefined> {
    const path = Store.pathOf(name, place);
    // The engine also tries a name with its spaces decoded.
    for (const each of new Set([path, path.replaceAll('%20', ' ')])) {
      const member = this.#byPath.get(each.toLowerCase()) ?? (await this.#beside(each));
      if (!member) continue;
      this.used.add(member.path.toLowerCase());
      return member;
    }
    return undefined;
  }

  /** Returns the paths of the files below a folder, from that folder. */
  async list(name: string, place: Place): Promise<string[]> {
    const path = Store.pathOf(name, place);
    const folder = await this.origin.lone?.openBelow?.(path);
    if (folder?.kind === 'folder') return (await listFolder(folder, this.context)).files.map((file) => file.path);
    const prefix = path && `${path.toLowerCase()}/`;
    return this.members.flatMap((each) =>
      each.path.toLowerCase().startsWith(prefix) ? each.path.slice(prefix.length) : [],
    );
  }

  async #beside(path: string): Promise<Member | undefined> {
    const found = await this.origin.lone?.openBelow?.(path);
    return found?.kind === 'file' ? memberOf(found, path) : undefined;
  }
}
