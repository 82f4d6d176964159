import type { Adapter, Capability } from '../adapter/adapter.js';
import type { Context } from '../adapter/context.js';
import type { Output } from '../adapter/output.js';
import type { DiagnosticCode } from '../diagnostics/codes.js';
import { FIELD_SETTINGS } from '../compare/settings.js';
import type { Carried, Extra } from '../model/carried.js';
import { joinPath, type SupportFile } from '../model/items.js';
import { isServerFile } from '../model/loose-files.js';
import { createList, type List, type Site } from '../model/site.js';
import { allWebs } from '../model/traverse.js';
import { counted, listed } from '../text/names.js';
import { ListSurvey } from './survey.js';

type Kept = Capability | 'looseFiles';

/** Things of one kind that a site has, and that are lost unless a writer has a capability. */
interface Stock {
  capability: Kept;
  code: DiagnosticCode;
  noun: string;
  /** Their names, or their number. */
  held: string[] | number;
  /** The part of them that is lost, if it is not the whole: "the settings of". */
  part?: string;
  remedy?: string;
}

const TO_FOLDER = 'Get them with --to folder.';

const stock = (
  capability: Kept,
  code: DiagnosticCode,
  noun: string,
  held: Stock['held'],
  more: Pick<Stock, 'part' | 'remedy'> = {},
): Stock => ({ capability, code, noun, held, ...more });

function fileStocks(files: readonly SupportFile[], list?: List): Stock[] {
  const loose = files.filter((file) => !isServerFile(file, list));
  const paths = loose.map(({ folder, name }) => joinPath(folder, name));
  return [
    stock('looseFiles', 'loose-files-dropped', 'other file', paths, { remedy: TO_FOLDER }),
    stock('supportFiles', 'support-files-dropped', 'form page or preview', files.length - loose.length),
  ];
}

function siteStocks(site: Site): Stock[] {
  const webs = allWebs(site);
  const described = webs.filter(
    (web) => web.title || web.description || web.language || web.timeZone || web.url !== '/' || site.url,
  );
  const subsites = webs.slice(1).map(({ title, url }) => title || url);
  const names = (named: { name: string }[]): string[] => named.map(({ name }) => name);
  return [
    stock('webs', 'webs-dropped', 'subsite', subsites, { part: 'the place of the lists in' }),
    stock('webSettings', 'web-settings-dropped', 'web', described.length, { part: 'the settings of' }),
    stock('siteColumns', 'site-columns-dropped', 'site column', webs.flatMap((web) => web.fields).length),
    stock('contentTypes', 'content-types-dropped', 'site content type', webs.flatMap((web) => web.contentTypes).length),
    ...fileStocks(webs.flatMap((web) => web.files)),
    stock('users', 'users-dropped', 'user', site.users.length, { part: 'the accounts of' }),
    stock('permissions', 'permissions-dropped', 'group', names(site.groups)),
    stock('permissions', 'permissions-dropped', 'role', names(site.roles)),
    stock('permissions', 'permissions-dropped', 'object', site.grants.length, { part: 'the permissions of' }),
    stock('changes', 'changes-dropped', 'recorded change', site.changes.length),
  ];
}

function hasSettings(list: List): boolean {
  const plain = createList({ title: list.title });
  return (
    list.url !== plain.url ||
    list.kind !== 'list' ||
    Boolean(list.description ?? list.template ?? list.hidden ?? list.versioning ?? list.validation ?? list.key)
  );
}

function listStocks(survey: ListSurvey, to: Adapter): Stock[] {
  const { list } = survey;
  const configured = list.fields.filter((field) => FIELD_SETTINGS.some((key) => Reflect.get(field, key) !== undefined));
  const folders = list.folders.filter(({ path, system }) => path && !system).map(({ path }) => path);
  const views = list.views.map(({ title }) => title || 'untitled');
  const contentTypes = list.contentTypes.map(({ name, id }) => name || id);
  const forVersions = to.options?.versions ? 'Add --versions to get them.' : 'Get them with --to folder --versions.';
  return [
    stock('files', 'files-dropped', 'document', survey.files, { part: 'the content of', remedy: TO_FOLDER }),
    stock('attachments', 'attachments-dropped', 'attachment', survey.attachments, { remedy: TO_FOLDER }),
    stock('versions', 'versions-dropped', 'earlier version', survey.versions, { remedy: forVersions }),
    stock('versions', 'values-dropped', 'earlier comment', to.writesComments ? 0 : survey.comments, {
      remedy: 'CSV and Excel show every comment.',
    }),
    stock('folders', 'folders-dropped', 'folder', folders),
    stock('views', 'views-dropped', 'view', views),
    stock('stamps', 'stamps-dropped', 'item', survey.stamped, { part: 'the authors and times of' }),
    stock('itemDetails', 'item-details-dropped', 'item', survey.detailed, {
      part: 'the GUIDs, content types and version numbers of',
    }),
    stock('contentTypes', 'content-types-dropped', 'content type', contentTypes),
    ...fileStocks(list.files, list),
    stock('listSettings', 'list-settings-dropped', 'list', Number(hasSettings(list)), { part: 'the settings of' }),
    stock('fieldSettings', 'field-settings-dropped', 'field', configured.length, { part: 'the settings of' }),
    stock('fieldTypes', 'field-types-dropped', 'field', list.fields.length, {
      part: 'the types and internal names of',
    }),
  ];
}

function reportStocks(stocks: Stock[], list: string | undefined, keeps: readonly Kept[], context: Context): void {
  for (const { capability, code, noun, held, part, remedy } of stocks) {
    const count = typeof held === 'number' ? held : held.length;
    if (count === 0 || keeps.includes(capability)) continue;
    const names = typeof held === 'number' ? '' : ` (${listed(held)})`;
    const subject = [part, counted(count, noun)].filter(Boolean).join(' ') + names;
    context.report(code, `Not written: ${subject}.`, { place: { list }, count, noun, subject, remedy });
  }
}

/** Reports the files of a web as lost. It is for a writer that keeps those of lists alone. */
export function reportFilesWithoutItems(files: readonly SupportFile[], context: Context): void {
  reportStocks(fileStocks(files), undefined, [], context);
}

function reportCarried(
  survey: ListSurvey,
  nodes: Carried[],
  list: string | undefined,
  to: Adapter,
  context: Context,
): void {
  if (to.carries === 'all') return;
  const isForeign = (format: string): boolean => format !== to.id && !to.carries?.includes(format);
  for (const node of nodes) survey.addCarried(node);
  for (const { extra, names, count } of survey.extras.values()) {
    if (!isForeign(extra.format) || (extra.saveAs !== undefined && to.writesLooseFiles)) continue;
    const subject = `${counted(count, extra.kind)} (${listed(names)})`;
    reportExtra(extra, `Not written: ${subject}.`, context, { list, count, subject });
  }
  if ([...survey.formats].some(isForeign))
    context.report('plumbing-dropped', 'Not written: settings that only the source format knows.', { place: { list } });
}

/** Reports an extra as lost: as a file, as machinery, or as something else that a user would miss. */
export function reportExtra(
  { saveAs, plumbing, kind }: Extra,
  message: string,
  context: Context,
  { list, count, subject = saveAs }: { list?: string; count?: number; subject?: string } = {},
): void {
  const details = { place: { list }, count, noun: kind, subject };
  if (saveAs !== undefined) context.report('loose-files-dropped', message, { ...details, remedy: TO_FOLDER });
  else context.report(plumbing ? 'plumbing-dropped' : 'extras-dropped', message, details);
}

/** Reports everything that a site has and that a format does not claim to keep. */
export function reportLosses(
  site: Site,
  surveys: readonly ListSurvey[],
  to: Adapter,
  output: Output,
  context: Context,
): void {
  const stated = typeof to.keeps === 'function' ? to.keeps(site, output, context.options) : (to.keeps ?? []);
  // A format with a place for form pages has one for any file with no item.
  const keeps: readonly Kept[] =
    to.writesLooseFiles || stated.includes('supportFiles') ? [...stated, 'looseFiles'] : stated;
  for (const survey of surveys) {
    const { list } = survey;
    const nodes = [list, ...list.fields, ...list.views, ...list.contentTypes, ...list.folders, ...list.files];
    reportStocks(listStocks(survey, to), list.title, keeps, context);
    reportCarried(survey, nodes, list.title, to, context);
  }
  reportStocks(siteStocks(site), undefined, keeps, context);
  const nodes = allWebs(site).flatMap((web) => [web, ...web.fields, ...web.contentTypes, ...web.folders, ...web.files]);
  const ofNoList = new ListSurvey(createList({ title: '' }), context);
  reportCarried(ofNoList, [site, ...nodes], undefined, to, context);
}
