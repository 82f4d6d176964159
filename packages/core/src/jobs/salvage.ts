import type { Context } from '../adapter/context.js';
import { ListportError } from '../diagnostics/error.js';
import { unplacedFiles } from '../model/loose-files.js';
import type { Site } from '../model/site.js';
import { allLists, allWebs } from '../model/traverse.js';

const DAMAGE = [
  'archive-damaged',
  'database-damaged',
  'part-missing',
  'part-ambiguous',
  'xml-invalid',
  'encoding-invalid',
  'content-invalid',
];
const REMEDY = 'Look for another copy of the package. Salvage works on deployment packages and Access databases alone.';

/** Rewords an error that stopped a salvage, which would otherwise advise one. */
export function failedSalvage(error: unknown, context: Context): unknown {
  if (!context.salvage || !(error instanceof ListportError) || !DAMAGE.includes(error.code)) return error;
  const { code, message, place } = error;
  return new ListportError(code, `${message} Salvage recovered nothing.`, { place, remedy: REMEDY, cause: error });
}

/** Throws if salvage met damage and got nothing out, and warns if it got lists and no content. */
export function checkSalvage(site: Site, context: Context): void {
  const diagnostics = context.salvage ? context.diagnostics() : [];
  if (!diagnostics.some(({ code }) => code === 'unrecovered')) return;
  const lists = allLists(site);
  const hasFiles = unplacedFiles(site).length > 0 || [...allWebs(site), ...lists].some(({ files }) => files.length > 0);
  if (hasFiles || lists.some(({ items }) => items.count > 0)) return;
  if (lists.length > 0) {
    const message = 'Salvage recovered nothing but the definitions of lists: no item and no file.';
    context.report('unrecovered', message, { kind: 'warning', remedy: REMEDY });
    return;
  }
  throw new ListportError('unrecovered', 'Salvage recovered nothing.', { diagnostics, remedy: REMEDY });
}
