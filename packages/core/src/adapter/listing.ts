import type { Context } from './context.js';
import type { FolderInput, Listing } from './input.js';
import { checkLimit } from './limits.js';

/** Lists a folder within the limits, and reports the links that it does not follow. */
export async function listFolder(input: FolderInput, context: Context): Promise<Listing> {
  const listing = await input.list(context.limits.entries);
  const place = { file: input.name };
  checkLimit(
    context.limits,
    'entries',
    listing.files.length + listing.folders.length,
    'The number of files and folders',
    place,
  );
  for (const path of listing.folders)
    checkLimit(context.limits, 'nesting', path.split('/').length, 'The depth of folders', place);
  const reported = new Set(
    context
      .diagnostics()
      .flatMap(({ code, place: at }) => (code === 'input-skipped' && at.file === input.name ? [at.part] : [])),
  );
  for (const part of listing.skipped.filter((path) => !reported.has(path))) {
    context.report('input-skipped', `"${part}" is a link or a device, and is not followed.`, {
      place: { ...place, part },
    });
  }
  return listing;
}
