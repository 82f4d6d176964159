import {
  ListportError,
  listFolder,
  placed,
  type Context,
  type FileInput,
  type Input,
} from '@listport/core/adapter-kit';
import { Archive } from './archive.js';

// Each adapter looks into an input to recognise it, and one then reads it.
const opened = new WeakMap<object, WeakMap<Input, Promise<Archive | undefined>>>();

async function kindOf(input: FileInput): Promise<'zip' | 'cabinet' | undefined> {
  const signature = String.fromCharCode(...(await input.read(0, 4)));
  if (signature === 'MSCF') return 'cabinet';
  return signature === 'PK\x03\x04' || signature === 'PK\x05\x06' ? 'zip' : undefined;
}

async function openAnew(input: Input, context: Context): Promise<Archive | undefined> {
  if (input.kind === 'folder') return new Archive('folder', input.name, (await listFolder(input, context)).files);
  const kind = await kindOf(input);
  if (kind === 'cabinet') return (await import('./cabinet/read.js')).readCabinets(input, context);
  return kind && (await import('./zip/read.js')).readZip(input, context);
}

/** Opens a folder, a zip or a cabinet with the rest of its series. Returns `undefined` for any other file. */
export function tryOpenArchive(input: Input, context: Context): Promise<Archive | undefined> {
  const known = opened.get(context.scratch) ?? new WeakMap<Input, Promise<Archive | undefined>>();
  const archive =
    known.get(input) ??
    openAnew(input, context).catch((error: unknown) => {
      throw placed(error, { file: input.name });
    });
  opened.set(context.scratch, known.set(input, archive));
  return archive;
}

/** Opens a folder, a zip or a cabinet with the rest of its series. */
export async function openArchive(input: Input, context: Context): Promise<Archive> {
  const archive = await tryOpenArchive(input, context);
  if (archive) return archive;
  throw new ListportError('format-unknown', 'This is not a cabinet, a zip or a folder.', {
    place: { file: input.name },
    remedy: 'Check that it is the right file.',
  });
}
