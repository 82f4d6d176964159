import {
  counted,
  describeSite,
  listed,
  type ListDescription,
  type SavedQuery,
  type SiteDescription,
} from '@listport/core/adapter-kit';
import { userMapText } from '@listport/tables';
import { findingLines } from '../print/summary.js';
import { tableLines } from '../print/table.js';
import { jsonText, output, printLines, tell } from '../print/terminal.js';
import type { Action } from '../program.js';
import { withSite } from '../session.js';

const counts = (entries: [number, string][]): string[] =>
  entries.filter(([count]) => count > 0).map(([count, noun]) => counted(count, noun));

async function listLines(list: ListDescription): Promise<string[]> {
  const held = [
    counted(list.items, 'item'),
    ...counts([
      [list.documents, 'document'],
      [list.attachments, 'attachment'],
      [list.versions, 'earlier version'],
      [list.bytes, 'byte'],
    ]),
  ];
  const own = list.fields.filter((field) => field.own);
  return [
    '',
    `${list.title} (${list.hidden ? 'hidden ' : ''}${list.kind} at ${list.url}): ${held.join(', ')}`,
    ...(await tableLines(
      own.map(({ title, name, type, target }) => [title, name, target ? `${type} into ${target}` : type]),
      '  ',
    )),
    ...counts([[list.fields.length - own.length, 'other field']]).map((text) => `  and ${text}, hidden or built in`),
    ...(list.views.length > 0 ? [`  views: ${listed(list.views, 10)}`] : []),
  ];
}

/** Users' own lists come first. The others take one line, unless all are asked for or there are no others. */
async function allListLines(lists: readonly ListDescription[], showsAll: boolean): Promise<string[]> {
  const linesOf = async (shown: ListDescription[]): Promise<string[]> =>
    (await Promise.all(shown.map(listLines))).flat();
  const [own, others] = [lists.filter(({ system }) => !system), lists.filter(({ system }) => system)];
  if (showsAll || own.length === 0 || others.length === 0) return linesOf([...own, ...others]);
  const names = others.map(({ title, items }) => (items > 0 ? `${title} (${counted(items, 'item')})` : title));
  return [
    ...(await linesOf(own)),
    '',
    `${counted(others.length, 'hidden list')}, which --all shows: ${names.join(', ')}`,
  ];
}

function queryLines({ name, kind, sql }: Pick<SavedQuery, 'name' | 'kind' | 'sql'>): string[] {
  const words = kind.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
  return ['', `${name} (${words} query)`, ...sql.split(/\r?\n/).map((line) => `  ${line}`)];
}

/** Every ID is given in full, as --drop-requirement takes it. */
function originLines({ release, schemaVersion, requirements = [] }: SiteDescription): string[] {
  const stated = [release && `made by ${release}`, schemaVersion && `schema version ${schemaVersion}`]
    .filter(Boolean)
    .join(', ');
  const kinds = [...new Set(requirements.map(({ kind }) => kind))].map((kind) => {
    const own = requirements.filter((each) => each.kind === kind);
    return `requires ${counted(own.length, kind)}: ${own.map(({ id, name }) => (name && name !== id ? `${id} (${name})` : id)).join(', ')}`;
  });
  return [...(stated ? [stated] : []), ...kinds];
}

async function siteLines(site: SiteDescription, titles: string[], showsAll: boolean): Promise<string[]> {
  const held = counts([
    [site.webs - 1, 'subsite'],
    [site.siteColumns, 'site column'],
    [site.contentTypes, 'content type'],
    [site.users, 'user'],
    [site.groups, 'group'],
    [site.changes, 'recorded change'],
  ]);
  const kinds = [...new Set(site.extras.map(({ kind }) => kind))].map((kind) => {
    const names = site.extras.filter((extra) => extra.kind === kind).map(({ name }) => name);
    return `${counted(names.length, kind)}: ${listed(names, 100)}`;
  });
  const { looseFiles = [] } = site;
  if (looseFiles.length > 0) kinds.unshift(`${counted(looseFiles.length, 'other file')}: ${listed(looseFiles, 100)}`);
  return [
    [titles.join(' and '), site.title, site.url].filter(Boolean).join(', '),
    [
      counted(site.lists.length, 'list'),
      counted(
        site.lists.reduce((sum, { items }) => sum + items, 0),
        'item',
      ),
      ...held,
    ].join(', '),
    ...originLines(site),
    ...(await allListLines(site.lists, showsAll)),
    ...(site.queries ?? []).flatMap(queryLines),
    ...(kinds.length > 0 ? ['', ...kinds] : []),
  ];
}

export const inspectCommand: Action = (paths, flags, adapters) =>
  withSite(paths, flags, adapters, async (site, context, formats) => {
    if (flags.users) {
      await output(userMapText(site.users));
      tell(...findingLines(context.diagnostics()));
      return 0;
    }
    const description = await describeSite(site, context, adapters);
    if (flags.json)
      await output(
        `${jsonText({ format: formats.join('+'), ...description, diagnostics: context.diagnostics() }, 2)}\n`,
      );
    else
      await printLines(
        await siteLines(
          description,
          adapters.filter(({ id }) => formats.includes(id)).map(({ title }) => title),
          flags.all === true,
        ),
      );
    tell(...findingLines(context.diagnostics()));
    return 0;
  });
