import {
  baseName,
  carry,
  createSite,
  createWeb,
  memoryInput,
  placed,
  readBytes,
  rememberAsRead,
  splitPath,
  type Context,
  type Input,
  type Member,
  type Site,
  type User,
} from '@listport/core/adapter-kit';
import { openArchive, type Archive } from '@listport/archive';
import { PropertyReader } from '@listport/caml/embedding';
import { DOCSET } from '../format/package.js';
import { LibraryReader } from './library.js';
import { openSet } from './package.js';

/** Says whether an archive is a folder of packages, and not a package. */
export function holdsPackages({ kind, members }: Archive): boolean {
  return kind === 'folder' && members.length > 0 && members.every(({ path }) => /\.zip$/i.test(path));
}

export async function openPackage(member: Member, context: Context): Promise<Archive> {
  return openArchive(member.input ?? memoryInput(member.path, await readBytes(member.open())), context);
}

export async function readSets(input: Input, context: Context): Promise<Site> {
  const archive = await openArchive(input, context);
  const users = new Map<number, User>();
  const libraries = new Map<string, LibraryReader>();
  const add = async (own: Archive, path: string): Promise<void> => {
    const { folder, name } = splitPath(path);
    const library = libraries.get(folder) ?? new LibraryReader(folder || 'Documents', users, context);
    libraries.set(folder, library);
    await library.addSet(await openSet(own, context), name.replace(/\.zip$/i, '')).catch((error: unknown) => {
      throw placed(error, { file: own.name });
    });
  };
  if (!holdsPackages(archive)) await add(archive, baseName(input.name));
  else for (const member of archive.members) await add(await openPackage(member, context), member.path);
  PropertyReader.addLoginUsers(
    [...libraries.values()].map(({ properties }) => properties),
    users,
  );
  return carry(
    createSite(createWeb({ lists: [...libraries.values()].map((library) => library.finish()) }), {
      users: [...users.values()].map((user) => rememberAsRead(user)),
    }),
    DOCSET,
    {},
  );
}
