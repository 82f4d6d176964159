import type { Context } from '../adapter/context.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Site } from '../model/site.js';
import { allLists, allWebs } from '../model/traverse.js';

/** What belongs to the site and to no one list. Whoever chooses lists has not chosen these. */
const OF_THE_SITE = new Set([
  'web-settings-dropped',
  'site-columns-dropped',
  'content-types-dropped',
  'support-files-dropped',
  'loose-files-dropped',
  'changes-dropped',
  'queries-dropped',
  'query-untranslated',
  'extras-dropped',
  'plumbing-dropped',
]);

const isOfWholeList = ({ code, noun }: Diagnostic): boolean => code === 'left-out' && noun === 'list';

/** Says whether the user chose some of the lists, and so left the rest of the site out. */
export function hasLeftOutLists(context: Context): boolean {
  return context.diagnostics().some(isOfWholeList);
}

/** Returns the diagnostics of a conversion, with those about what the user left out turned into notes. */
export function excuseLeftOut(site: Site, context: Context): Diagnostic[] {
  const diagnostics = context.diagnostics();
  const leftOut = new Set(diagnostics.filter(isOfWholeList).map(({ place }) => place.list));
  if (leftOut.size === 0) return diagnostics;
  // Lists of two webs can share a title.
  for (const { title } of allLists(site)) leftOut.delete(title);
  const codes = new Set(OF_THE_SITE);
  if (allWebs(site).filter(({ lists }) => lists.length > 0).length < 2) codes.add('webs-dropped');
  if (site.grants.every(({ objectType }) => objectType === 'web')) codes.add('permissions-dropped');
  const isLeftOut = ({ code, place }: Diagnostic): boolean =>
    place.list === undefined ? codes.has(code) : leftOut.has(place.list);
  return [
    ...diagnostics.filter((diagnostic) => !isLeftOut(diagnostic)),
    ...diagnostics
      .filter(isLeftOut)
      .map(({ message, place, count, noun }) => createDiagnostic('left-out', message, { place, count, noun })),
  ];
}
