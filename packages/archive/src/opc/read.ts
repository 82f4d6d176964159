import { joinPath, splitPath, type Context, type Member } from '@listport/core/adapter-kit';
import { childrenOf } from '@listport/xml';
import type { Archive } from '../archive.js';
import { readXmlPart } from '../parts.js';

/** A link from one part to another. Paths have no leading slash, and the package itself has an empty one. */
export interface Relationship {
  source: string;
  type: string;
  target: string;
  id?: string;
  /** The target is an address outside the package. */
  external?: boolean;
}

/** The part that gives the other parts their content types. */
export const CONTENT_TYPES_PART: string = '[Content_Types].xml';

const RELATIONSHIPS_PART = /^(?:(.*)\/)?_rels\/([^/]*)\.rels$/i;

/** Undoes URL encoding. Text that is not validly encoded stays as it is. */
export function decodePartName(name: string): string {
  return name.replace(/(%[\da-f]{2})+/gi, (encoded) => {
    try {
      return decodeURIComponent(encoded);
    } catch {
      return encoded;
    }
  });
}

/** Resolves a path against a folder. It never leaves the package. */
export function resolvePartName(folder: string, target: string): string {
  const parts: string[] = [];
  for (const part of (/^[/\\]/.test(target) ? target : joinPath(folder, target)).split(/[/\\]/)) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** A package that follows the Open Packaging Conventions. */
export class OpcPackage {
  readonly archive: Archive;
  /** Every member but the content types and the relationships. */
  readonly parts: Member[] = [];
  readonly relationships: Relationship[] = [];
  readonly #bySource = new Map<string, Relationship[]>();
  readonly #types = new Map<string, string>();

  private constructor(archive: Archive) {
    this.archive = archive;
  }

  /** Reads the content types and the relationships of an archive. */
  static async open(archive: Archive, context: Context): Promise<OpcPackage> {
    const opc = new OpcPackage(archive.rootedAt('_rels/.rels'));
    // Some zip programs encode the brackets. Beside the real part, such a name is a user's file.
    const types = opc.archive.find(CONTENT_TYPES_PART) ?? opc.archive.find(encodeURIComponent(CONTENT_TYPES_PART));
    for (const member of opc.archive.members) {
      const [isRelationships, folder, name] = RELATIONSHIPS_PART.exec(member.path) ?? [];
      if (isRelationships) await opc.#readRelationships(member, folder ?? '', name ?? '', context);
      else if (member !== types) opc.parts.push(member);
      else {
        for (const { attributes } of childrenOf(await readXmlPart(member, context))) {
          opc.#types.set(
            (attributes.PartName ?? `.${attributes.Extension}`).toLowerCase(),
            attributes.ContentType ?? '',
          );
        }
      }
    }
    return opc;
  }

  /** Returns the relationships from a part, or those of one type. */
  from(source: string, type?: string): Relationship[] {
    return (this.#bySource.get(source) ?? []).filter(
      (relationship) => type === undefined || relationship.type === type,
    );
  }

  contentType(path: string): string | undefined {
    const lower = path.toLowerCase();
    return this.#types.get(`/${lower}`) ?? this.#types.get(lower.slice(lower.lastIndexOf('.')));
  }

  #stored(path: string): string {
    return (this.archive.find(path) ?? this.archive.find(decodePartName(path)))?.path ?? path;
  }

  async #readRelationships(member: Member, folder: string, name: string, context: Context): Promise<void> {
    const source = this.#stored(joinPath(folder, name));
    const own = childrenOf(await readXmlPart(member, context), 'Relationship').map(({ attributes }): Relationship => {
      const { Id: id, Type: type = '', Target: target = '', TargetMode: mode } = attributes;
      if (mode === 'External') return { source, type, target, id, external: true };
      return { source, type, target: this.#stored(resolvePartName(splitPath(source).folder, target)), id };
    });
    this.#bySource.set(source, own);
    for (const relationship of own) this.relationships.push(relationship);
  }
}

/** Returns the types of a package's own relationships, which tell its format. It has none if it is not OPC. */
export async function rootRelationshipTypes(archive: Archive | undefined, context: Context): Promise<string[]> {
  const member = archive?.rootedAt('_rels/.rels').find('_rels/.rels');
  return member ? childrenOf(await readXmlPart(member, context)).map(({ attributes }) => attributes.Type ?? '') : [];
}
