import { baseName, ListportError, type Context, type FileInput } from '@listport/core/adapter-kit';
import { Archive, checkMembers, damaged, type ArchiveMember } from '../archive.js';
import type { Directory, FileEntry } from './directory.js';
import { CabinetFolder } from './folder.js';
import { Continued } from './layout.js';
import { readSeries } from './series.js';

const continuesFromPrevious = ({ folder }: FileEntry): boolean =>
  folder === Continued.fromPrevious || folder === Continued.both;

function memberOfEntry(
  { path, size, offset, modified }: FileEntry,
  folder: CabinetFolder | undefined,
  { input }: Directory,
): ArchiveMember {
  if (folder) folder.end = Math.max(folder.end, offset + size);
  return {
    path,
    size,
    modified,
    volume: baseName(input.name),
    async *open(): AsyncGenerator<Uint8Array> {
      try {
        if (!folder && size > 0) throw damaged('Its data starts in a cabinet or a folder that is missing.');
        if (folder) yield* folder.read(offset, size);
      } catch (error) {
        if (!(error instanceof ListportError)) throw error;
        // The folder gives one error to each member behind the damage.
        throw new ListportError(error.code, error.message, {
          remedy: error.remedy,
          place: { file: input.name, ...error.place, part: path },
        });
      }
    },
  };
}

/** Lists a cabinet with the rest of its series. Members are unpacked when they are read. */
export async function readCabinets(input: FileInput, context: Context): Promise<Archive> {
  const members: ArchiveMember[] = [];
  const all = new Set<CabinetFolder | undefined>();
  let storedSize = 0;
  let last: CabinetFolder | undefined;
  let followsGap = true;
  for (const directory of await readSeries(input, context)) {
    if (!directory) {
      [last, followsGap] = [undefined, true];
      continue;
    }
    const isContinued = directory.files.some(continuesFromPrevious);
    const folders = directory.folders.map((segment, index) => {
      if (index > 0 || !isContinued) return new CabinetFolder(segment, context.scratch);
      last?.segments.push(segment);
      return last;
    });
    for (const entry of directory.files) {
      if (continuesFromPrevious(entry) && !followsGap) continue;
      const index = continuesFromPrevious(entry)
        ? 0
        : entry.folder === Continued.toNext
          ? folders.length - 1
          : entry.folder;
      members.push(memberOfEntry(entry, folders[index], directory));
    }
    for (const folder of folders) all.add(folder);
    [last, followsGap] = [folders.at(-1), false];
    storedSize += directory.input.size;
  }
  // Members can overlap, or lie far into a folder, so neither sum alone bounds the work.
  const expanded = Math.max(
    members.reduce((sum, { size }) => sum + size, 0),
    [...all].reduce((sum, folder) => sum + (folder?.end ?? 0), 0),
  );
  checkMembers(members, storedSize, expanded, context);
  return new Archive('cabinet', input.name, members);
}
