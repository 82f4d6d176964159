import {
  baseName,
  concatBytes,
  counted,
  listed,
  ListportError,
  type Context,
  type Output,
} from '@listport/core/adapter-kit';
import type { NewMembers } from '../archive.js';
import { FOLDER_BYTES, HEADER_BYTES, Method, MOST_ENTRIES, viewOf } from './layout.js';
import { FolderPacker } from './pack.js';
import { removeOlderVolumes } from './replace.js';
import { volumeName } from './series.js';

const LARGEST_CABINET = 2 ** 31 - 1;
// Small members share a folder, and so compress together. Large ones can then be read without the others.
const SHARED_FOLDER_BYTES = 1 << 20;
const SHARED_FOLDER_FILES = 1024;
const LONGEST_NAME = 255;

const tooMuchForOne = (): ListportError =>
  new ListportError('unsupported', 'The output would pass the 2 GB or 65,535 files that one cabinet holds.', {
    remedy: 'Write a .cmp, which goes on in further cabinets, or choose fewer lists with --list.',
  });

async function* cabinetChunks(folders: readonly FolderPacker[]): AsyncGenerator<Uint8Array> {
  const entries = folders.flatMap((folder, index) => folder.fileEntries(index));
  const files = concatBytes(entries);
  const head = new Uint8Array(HEADER_BYTES + folders.length * FOLDER_BYTES);
  const view = viewOf(head);
  let offset = head.length + files.length;
  folders.forEach(({ blocks, packedSize }, index) => {
    const at = HEADER_BYTES + index * FOLDER_BYTES;
    view.setUint32(at, offset, true);
    view.setUint16(at + 4, blocks, true);
    view.setUint16(at + 6, Method.mszip, true);
    offset += packedSize;
  });
  head.set(new TextEncoder().encode('MSCF'));
  view.setUint32(8, offset, true);
  view.setUint32(16, head.length, true);
  head.set([3, 1], 24);
  view.setUint16(26, folders.length, true);
  view.setUint16(28, entries.length, true);
  yield head;
  yield files;
  for (const folder of folders) for (const piece of folder.data) yield await piece();
}

async function* packFolders(members: NewMembers, sharedBytes: number, context: Context): AsyncGenerator<FolderPacker> {
  let folder = new FolderPacker(context.scratch);
  for await (const member of members) {
    await folder.add(member);
    const fault =
      folder.blocks >= MOST_ENTRIES
        ? 'is larger than the 2 GB'
        : folder.files.at(-1)!.name.length > LONGEST_NAME
          ? 'has a longer name than the 255 bytes'
          : '';
    if (fault)
      throw new ListportError('unsupported', `${member.path} ${fault} that a cabinet allows.`, {
        remedy: 'Write the package as a folder, with --to.',
      });
    if (folder.unpackedSize <= sharedBytes && folder.files.length < SHARED_FOLDER_FILES) continue;
    yield await folder.finish();
    folder = new FolderPacker(context.scratch);
  }
  if (folder.files.length > 0) yield await folder.finish();
}

/**
 * Writes members as an MSZIP cabinet. With `series`, what passes `maxSize` or the limits of one cabinet goes into
 * further, numbered cabinets. No file spans two of them.
 */
export async function writeCabinet(
  members: NewMembers,
  output: Output,
  context: Context,
  series?: { maxSize?: number },
): Promise<void> {
  if (!series && Array.isArray(members) && members.length > MOST_ENTRIES) throw tooMuchForOne();
  const maxSize = Math.min(series?.maxSize ?? LARGEST_CABINET, LARGEST_CABINET);
  let folders: FolderPacker[] = [];
  let [size, files, index] = [HEADER_BYTES, 0, 0];
  const flush = async (): Promise<void> => {
    await output.writeFile(cabinetChunks(folders), index === 0 ? undefined : volumeName(baseName(output.name), index));
    [folders, size, files, index] = [[], HEADER_BYTES, 0, index + 1];
  };
  for await (const folder of packFolders(members, series?.maxSize ? 0 : SHARED_FOLDER_BYTES, context)) {
    if (folders.length > 0 && (size + folder.size > maxSize || files + folder.files.length > MOST_ENTRIES)) {
      if (!series) throw tooMuchForOne();
      await flush();
    }
    if (HEADER_BYTES + folder.size > maxSize)
      context.report(
        'size-exceeded',
        `${folder.files.at(-1)?.path} packs to ${folder.size} bytes, so it has a cabinet of its own.`,
      );
    folders.push(folder);
    size += folder.size;
    files += folder.files.length;
  }
  await flush();
  if (index > 1) {
    const further = Array.from({ length: index - 1 }, (_, at) => volumeName(baseName(output.name), at + 1));
    const message = `The package goes on in ${counted(further.length, 'further cabinet')}: ${listed(further)}.`;
    context.report('series-written', message, { count: further.length, remedy: 'Keep them all in one folder.' });
  }
  if (series) await removeOlderVolumes(output, index, context);
}
