import {
  checkLimit,
  isContainedPath,
  ListportError,
  type Chunks,
  type Context,
  type Member,
} from '@listport/core/adapter-kit';

/** A file to put in an archive or a folder. */
export interface NewMember {
  path: string;
  open(): Chunks;
  /** Milliseconds since 1970. */
  modified?: number;
}

/** The files to write, which can be made as they are needed. */
export type NewMembers = Iterable<NewMember> | AsyncIterable<NewMember>;

/** A member of an archive. In a series, `volume` names the cabinet that it starts in. */
export interface ArchiveMember extends Member {
  readonly volume?: string;
}

const RATIO_FREE_BYTES = 2 ** 28;

/** The files of a folder, a zip or a series of cabinets. */
export class Archive {
  readonly kind: 'folder' | 'zip' | 'cabinet';
  readonly name: string;
  /** In stored order. A name can occur more than once. */
  readonly members: readonly ArchiveMember[];
  readonly #byName = new Map<string, ArchiveMember[]>();

  constructor(kind: Archive['kind'], name: string, members: readonly ArchiveMember[]) {
    this.kind = kind;
    this.name = name;
    this.members = members;
    for (const member of members) {
      const key = member.path.toLowerCase();
      if (this.#byName.has(key)) this.#byName.get(key)!.push(member);
      else this.#byName.set(key, [member]);
    }
  }

  /** Returns every member with a path, in any letter case and with either kind of slash. */
  findAll(path: string): readonly ArchiveMember[] {
    return this.#byName.get(path.replaceAll('\\', '/').toLowerCase()) ?? [];
  }

  /** Returns the member with a path, preferring one with the same letter case. */
  find(path: string): ArchiveMember | undefined {
    const matches = this.findAll(path);
    return matches.find((member) => member.path === path) ?? matches[0];
  }

  /** Returns the member with a path, or throws an error that names it. */
  require(path: string): ArchiveMember {
    const member = this.find(path);
    if (member) return member;
    throw new ListportError('part-missing', `The part ${path} is missing.`, {
      place: { file: this.name, part: path },
      remedy: 'Look for another copy of the package. Of a deployment package, --salvage gets the rest.',
    });
  }

  /** Returns the archive as seen from the one folder that holds `marker`, for a package that was zipped with its folder. */
  rootedAt(marker: string): Archive {
    const matches = this.members.filter(({ path }) => path.toLowerCase().endsWith(`/${marker.toLowerCase()}`));
    const prefix = matches[0]?.path.slice(0, -marker.length) ?? '';
    const isWrapper = ({ path }: Member): boolean => path.startsWith(prefix) || /^(__MACOSX\/|\.DS_Store$)/.test(path);
    if (this.find(marker) || matches.length !== 1 || !this.members.every(isWrapper)) return this;
    const inside = this.members.filter(({ path }) => path.startsWith(prefix));
    return new Archive(
      this.kind,
      this.name,
      inside.map((member) => ({ ...member, path: member.path.slice(prefix.length) })),
    );
  }
}

/** Throws if a compressed archive is past a limit, or has a member whose path leaves it. */
export function checkMembers(
  members: readonly Member[],
  storedSize: number,
  expandedSize: number,
  { limits }: Context,
): void {
  checkLimit(limits, 'entries', members.length, `The number of members, ${members.length},`);
  checkLimit(limits, 'expandedSize', expandedSize, `The expanded size, ${expandedSize} bytes,`);
  const ratio = Math.round(expandedSize / storedSize);
  if (expandedSize > RATIO_FREE_BYTES) checkLimit(limits, 'ratio', ratio, `The compression ratio, ${ratio},`);
  const unsafe = members.find(({ path }) => !isContainedPath(path));
  if (unsafe)
    throw new ListportError('path-unsafe', `The member "${unsafe.path}" has a path that leaves the archive.`, {
      remedy: 'SharePoint and Access write no such path. Do not unpack this file.',
    });
}

/** Makes the error for damage to an archive. */
export function damaged(message: string, cause?: unknown): ListportError {
  return new ListportError('archive-damaged', message, {
    cause,
    remedy: 'Copy the file again. From a deployment package, --salvage recovers what is still readable.',
  });
}
