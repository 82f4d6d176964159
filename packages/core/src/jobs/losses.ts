import { DATABASE_CAPABILITIES, type Adapter, type Capability } from '../adapter/adapter.js';
import type { Context } from '../adapter/context.js';
import type { Output } from '../adapter/output.js';
import type { DiagnosticCode } from '../diagnostics/codes.js';
import { FIELD_SETTINGS } from '../compare/settings.js';
import type { Carried, Extra } from '../model/carried.js';
import { joinPath, type SupportFile } from '../model/items.js';
import { isServerFile } from '../model/loose-files.js';
import { createList, type List, type Site } from '../model/site.js';
import { allWebs } from '../model/traverse.js';
import { entriesOf, WEB_NOUNS } from '../model/web-nouns.js';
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

function fileStocks(files: readonly SupportFile[], list?: List): Stock[] {
  const loose = files.filter((file) => !isServerFile(file, list));
  const paths = loose.map(({ folder, name }) => joinPath(folder, name));
  return [
    { capability: 'looseFiles', code: 'loose-files-dropped', noun: 'other file', held: paths, remedy: TO_FOLDER },
    {
      capability: 'supportFiles',
      code: 'support-files-dropped',
      noun: 'form page or preview',
      held: files.length - loose.length,
    },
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
    { capability: 'webs', code: 'webs-dropped', noun: 'subsite', held: subsites, part: 'the place of the lists in' },
    {
      capability: 'webSettings',
      code: 'web-settings-dropped',
      noun: 'web',
      held: described.length,
      part: 'the settings of',
    },
    ...WEB_NOUNS.map((kind): Stock => {
      const entries = entriesOf(webs, kind);
      const held = kind.isListed ? names(entries) : entries.length;
      return { capability: kind.aspect, code: kind.code, noun: kind.noun, held };
    }),
    ...fileStocks(webs.flatMap((web) => web.files)),
    { capability: 'users', code: 'users-dropped', noun: 'user', held: site.users.length, part: 'the accounts of' },
    { capability: 'permissions', code: 'permissions-dropped', noun: 'group', held: names(site.groups) },
    { capability: 'permissions', code: 'permissions-dropped', noun: 'role', held: names(site.roles) },
    {
      capability: 'permissions',
      code: 'permissions-dropped',
      noun: 'object',
      held: site.grants.length,
      part: 'the permissions of',
    },
    { capability: 'changes', code: 'changes-dropped', noun: 'recorded change', held: site.changes.length },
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
  const indexes = list.indexes?.map(({ name }) => name) ?? [];
  const contentTypes = list.contentTypes.map(({ name, id }) => name || id);
  const forVersions = to.options?.versions ? 'Add --versions to get them.' : 'Get them with --to folder --versions.';
  return [
    {
      capability: 'files',
      code: 'files-dropped',
      noun: 'document',
      held: survey.files,
      part: 'the content of',
      remedy: TO_FOLDER,
    },
    {
      capability: 'attachments',
      code: 'attachments-dropped',
      noun: 'attachment',
      held: survey.attachments,
      remedy: TO_FOLDER,
    },
    {
      capability: 'versions',
      code: 'versions-dropped',
      noun: 'earlier version',
      held: survey.versions,
      remedy: forVersions,
    },
    {
      capability: 'versions',
      code: 'values-dropped',
      noun: 'earlier comment',
      held: to.writesComments ? 0 : survey.comments,
      remedy: 'CSV and Excel show every comment.',
    },
    { capability: 'folders', code: 'folders-dropped', noun: 'folder', held: folders },
    { capability: 'indexes', code: 'indexes-dropped', noun: 'index', held: indexes },
    { capability: 'views', code: 'views-dropped', noun: 'view', held: views },
    {
      capability: 'stamps',
      code: 'stamps-dropped',
      noun: 'item',
      held: survey.stamped,
      part: 'the authors and times of',
    },
    {
      capability: 'itemDetails',
      code: 'item-details-dropped',
      noun: 'item',
      held: survey.detailed,
      part: 'the GUIDs, content types and version numbers of',
    },
    { capability: 'contentTypes', code: 'content-types-dropped', noun: 'content type', held: contentTypes },
    ...fileStocks(list.files, list),
    {
      capability: 'listSettings',
      code: 'list-settings-dropped',
      noun: 'list',
      held: Number(hasSettings(list)),
      part: 'the settings of',
    },
    {
      capability: 'fieldSettings',
      code: 'field-settings-dropped',
      noun: 'field',
      held: configured.length,
      part: 'the settings of',
    },
    {
      capability: 'fieldTypes',
      code: 'field-types-dropped',
      noun: 'field',
      held: list.fields.length,
      part: 'the types and internal names of',
    },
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
  const isForeign = (format: string): boolean =>
    to.carries !== 'all' && format !== to.id && !to.carries?.includes(format);
  for (const node of nodes) survey.addCarried(node);
  for (const { extra, names, count } of survey.extras.values()) {
    if (!(extra.unread ?? isForeign(extra.format)) || (extra.saveAs !== undefined && to.writesLooseFiles)) continue;
    const subject = `${counted(count, extra.kind)} (${listed(names)})`;
    reportExtra(extra, `Not ${extra.unread ? 'converted' : 'written'}: ${subject}.`, context, { list, count, subject });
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
  const keeps: Kept[] =
    to.writesLooseFiles || stated.includes('supportFiles') ? [...stated, 'looseFiles'] : [...stated];
  if (to.carries === 'all') keeps.push(...DATABASE_CAPABILITIES);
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
