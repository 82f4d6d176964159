// What is kept of a template repeats the titles and addresses of lists, logins, and the paths of files.
import { asRead, nativeOf, type Context, type List, type Site } from '@listport/core/adapter-kit';
import type { XmlElement } from '@listport/xml';
import { pathInTemplate, PNP } from '../format/package.js';
import { FILE_ATTRIBUTES, type Native } from '../format/schema.js';
import { securityText } from '../format/security.js';
import { LIST_TOKEN } from '../format/tokens.js';
import { mapTexts } from '../format/trees.js';

const NAMES_PEOPLE = ['Name', 'Principal', 'Owner'];

function changed<T extends object>(nodes: readonly T[], textOf: (node: T) => string | undefined): Map<string, string> {
  const pairs = nodes.map((node) => [textOf(asRead(node)) ?? '', textOf(node) ?? ''] as const);
  return new Map(pairs.filter(([was, now]) => was !== now && was !== '').map(([was, now]) => [was.toLowerCase(), now]));
}

/** Returns a function that brings an element up to date. `moved` has the new paths of files, by their old ones in lower case. */
export function copyUpdater(
  site: Site,
  lists: readonly List[],
  moved: ReadonlyMap<string, string>,
): (source: XmlElement) => XmlElement {
  const titles = changed(lists, ({ title }) => title);
  const urls = changed(lists, ({ url }) => url);
  const logins = changed(site.users, ({ login }) => login);
  if (titles.size + urls.size + logins.size + moved.size === 0) return (source) => source;

  const update = (text: string, attribute: string = ''): string => {
    const path = FILE_ATTRIBUTES.includes(attribute) ? moved.get(pathInTemplate(text)?.toLowerCase() ?? '') : undefined;
    const login = NAMES_PEOPLE.includes(attribute) ? logins.get(text.toLowerCase()) : undefined;
    if (!text.includes('{') || path) return path ?? login ?? text;
    const titled = text.replace(LIST_TOKEN, (token: string, kind: string, argument: string) => {
      const [title = '', ...rest] = /^list(id|url)$/i.test(kind) ? [argument] : argument.split(',');
      const now = titles.get(title.toLowerCase());
      return now === undefined ? token : `{${kind}:${[now, ...rest].join()}}`;
    });
    const [was, now] = [...urls].find(([url]) => `${titled}/`.toLowerCase().startsWith(`{site}/${url}/`)) ?? [];
    return was === undefined ? titled : `{site}/${now}${titled.slice(`{site}/${was}`.length)}`;
  };
  return (source) => mapTexts(source, update);
}

/** A template's security is written as it was read. */
export function reportEditedSecurity(site: Site, context: Context): void {
  const was = nativeOf<Native>(site.web, PNP)?.security;
  if (was !== undefined && was !== securityText(site))
    context.report(
      'permissions-dropped',
      "Not written: changes to groups, roles and grants. The template's own are as they were.",
    );
}
