import type { Adapter, Capability } from '../adapter/adapter.js';
import type { Context } from '../adapter/context.js';
import type { Output } from '../adapter/output.js';
import type { DiagnosticCode } from '../diagnostics/codes.js';
import { FIELD_SETTINGS } from '../compare/settings.js';
import type { Carried } from '../model/carried.js';
import { createList, type List, type Site } from '../model/site.js';
import { allWebs } from '../model/traverse.js';
import { counted, listed } from '../text/names.js';
import { ListSurvey } from './survey.js';

/** A capability, its code, what it is a number of, and the names or the number of those. */
type Holding = [Capability, DiagnosticCode, noun: string, held: string[] | number, whose?: string];

function siteHoldings(site: Site): Holding[] {
  const webs = allWebs(site);
  const described = webs.filter((web) => web.title || web.description || web.language || web.url !== '/' || site.url);
  return [
    [
      'webs',
      'webs-dropped',
      'subsite',
      webs.slice(1).map(({ title, url }) => title || url),
      'the place of the lists in ',
    ],
    ['webSettings', 'web-settings-dropped', 'web', described.length, 'the settings of '],
    ['siteColumns', 'site-columns-dropped', 'site column', webs.flatMap((web) => web.fields).length],
    ['contentTypes', 'content-types-dropped', 'site content type', webs.flatMap((web) => web.contentTypes).length],
    ['supportFiles', 'support-files-dropped', 'site file', webs.flatMap((web) => web.files.map(({ name }) => name))],
    ['users', 'users-dropped', 'user', site.users.length, 'the accounts of '],
    ['permissions', 'permissions-dropped', 'group', site.groups.map(({ name }) => name)],
    ['permissions', 'permissions-dropped', 'role', site.roles.map(({ name }) => name)],
    ['permissions', 'permissions-dropped', 'object', site.grants.length, 'the permissions of '],
    ['changes', 'changes-dropped', 'recorded change', site.changes.length],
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

function listHoldings(survey: ListSurvey): Holding[] {
  const { list } = survey;
  const configured = list.fields.filter((field) => FIELD_SETTINGS.some((key) => Reflect.get(field, key) !== undefined));
  return [
    ['files', 'files-dropped', 'document', survey.files, 'the content of '],
    ['attachments', 'attachments-dropped', 'attachment', survey.attachments],
    ['versions', 'versions-dropped', 'earlier version', survey.versions],
    [
      'folders',
      'folders-dropped',
      'folder',
      list.folders.filter(({ path, system }) => path && !system).map(({ path }) => path),
    ],
    ['views', 'views-dropped', 'view', list.views.map(({ title }) => title || 'untitled')],
    ['stamps', 'stamps-dropped', 'item', survey.stamped, 'the authors and times of '],
    [
      'itemDetails',
      'item-details-dropped',
      'item',
      survey.detailed,
      'the GUIDs, content types and version numbers of ',
    ],
    ['contentTypes', 'content-types-dropped', 'content type', list.contentTypes.map(({ name, id }) => name || id)],
    ['supportFiles', 'support-files-dropped', 'form page or preview', list.files.length],
    ['listSettings', 'list-settings-dropped', 'list', Number(hasSettings(list)), 'the settings of '],
    ['fieldSettings', 'field-settings-dropped', 'field', configured.length, 'the settings of '],
    ['fieldTypes', 'field-types-dropped', 'field', list.fields.length, 'the types and internal names of '],
  ];
}

function reportHoldings(
  holdings: Holding[],
  list: string | undefined,
  keeps: readonly Capability[],
  context: Context,
): void {
  for (const [capability, code, noun, held, whose = ''] of holdings) {
    const count = typeof held === 'number' ? held : held.length;
    if (count === 0 || keeps.includes(capability)) continue;
    const names = typeof held === 'number' ? '' : ` (${listed(held)})`;
    context.report(code, `Not written: ${whose}${counted(count, noun)}${names}.`, { place: { list }, count });
  }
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
    if (!isForeign(extra.format)) continue;
    const message = `Not written: ${counted(count, extra.kind)} (${listed(names)}).`;
    context.report(extra.plumbing ? 'plumbing-dropped' : 'extras-dropped', message, { place: { list }, count });
  }
  if ([...survey.formats].some(isForeign))
    context.report('plumbing-dropped', 'Not written: settings that only the source format knows.', { place: { list } });
}

/** Reports everything that a site has and that a format does not claim to keep. */
export function reportLosses(
  site: Site,
  surveys: readonly ListSurvey[],
  to: Adapter,
  output: Output,
  context: Context,
): void {
  const keeps = typeof to.keeps === 'function' ? to.keeps(site, output, context.options) : (to.keeps ?? []);
  for (const survey of surveys) {
    const { list } = survey;
    reportHoldings(listHoldings(survey), list.title, keeps, context);
    reportCarried(
      survey,
      [list, ...list.fields, ...list.views, ...list.contentTypes, ...list.folders, ...list.files],
      list.title,
      to,
      context,
    );
  }
  reportHoldings(siteHoldings(site), undefined, keeps, context);
  const nodes = allWebs(site).flatMap((web) => [web, ...web.fields, ...web.contentTypes, ...web.folders, ...web.files]);
  reportCarried(new ListSurvey(createList({ title: '' }), context), [site, ...nodes], undefined, to, context);
}
