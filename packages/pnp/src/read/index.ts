import { timeZoneFromId } from '@listport/caml/embedding';
import {
  carry,
  createSite,
  createWeb,
  listed,
  numberOf,
  rememberAsRead,
  splitPath,
  type Context,
  type Input,
  type Site,
  type Web,
} from '@listport/core/adapter-kit';
import { childOf, childrenOf, type XmlElement } from '@listport/xml';
import { PNP } from '../format/package.js';
import { pnpSources } from '../format/schema.js';
import { securityText } from '../format/security.js';
import { siteRelative } from '../format/tokens.js';
import { without } from '../format/trees.js';
import { ListContent } from './content.js';
import { Definitions } from './definitions.js';
import { Documents, type Placed } from './documents.js';
import { filesOf } from './entries.js';
import { ItemReader } from './items.js';
import { keepTheRest } from './kept.js';
import { Security } from './security.js';
import { Store } from './store.js';
import { Tokens } from './tokens.js';

/** A site, and what it was read from. */
export interface Reading {
  site: Site;
  documents: Documents;
  definitions: Definitions;
  contents: ListContent[];
}

type LooseFile = Placed & { folder: string; name: string };

function webOf({ template, version, fileName }: Documents, definitions: Definitions): Web {
  const { tokens, siteFields: fields, contentTypes } = definitions;
  const settings = (name: string): Partial<Record<string, string>> =>
    tokens.resolveElement(childOf(template, name) ?? { ...template, attributes: {}, children: [] }).attributes;
  const [{ Title, Description }, { LocaleId, TimeZone }] = [settings('WebSettings'), settings('RegionalSettings')];
  const web = createWeb({
    title: Title,
    description: Description || undefined,
    language: numberOf(LocaleId),
    timeZone: timeZoneFromId(TimeZone),
    lists: [...definitions.lists.keys()],
    fields,
    contentTypes,
  });
  const children = childrenOf(template).filter(({ name }) => name === 'WebSettings' || name === 'RegionalSettings');
  return pnpSources.keep(carry(web, PNP, { version, fileName }), { ...template, children });
}

/** Gives each file to the library that it goes into, and returns the others. */
async function shareFiles(
  documents: Documents,
  tokens: Tokens,
  contents: readonly ListContent[],
): Promise<LooseFile[]> {
  const libraries = contents
    .filter(({ list }) => list.kind === 'library')
    .sort((a, b) => b.list.url.length - a.list.url.length);
  const loose: LooseFile[] = [];
  for await (const file of filesOf(documents, tokens)) {
    const {
      Src = '',
      Folder = '',
      TargetFileName,
    } = tokens.resolveElement({ ...file.source, children: [] }).attributes;
    const [folder, name] = [siteRelative(Folder), TargetFileName || splitPath(Src.replaceAll('\\', '/')).name];
    const library = libraries.find(({ list }) => `${folder}/`.toLowerCase().startsWith(`${list.url.toLowerCase()}/`));
    const inside = folder.slice((library?.list.url.length ?? 0) + 1);
    if (library && !/^Forms(\/|$)/i.test(inside)) library.addFile(file, inside, name);
    else loose.push({ ...file, folder, name });
  }
  return loose;
}

/** A list keeps its element without what has become nodes of their own. */
function listSource(source: XmlElement): XmlElement {
  const { children } = without(source, 'Folders');
  return {
    ...source,
    children: children.map((child) =>
      typeof child !== 'string' && child.name === 'DataRows' ? { ...child, children: [] } : child,
    ),
  };
}

function reportUnknownTokens({ unknown }: Tokens, context: Context): void {
  const own = [...unknown].filter(([key]) => /^(parameter|resource):/.test(key)).map(([, token]) => token);
  if (own.length > 0 && !context.isValidating)
    context.report(
      'definition-unread',
      `These tokens have no value in the template, and stay as they are: ${listed(own)}.`,
    );
}

export async function openTemplates(input: Input, context: Context): Promise<Reading> {
  const store = await Store.open(input, context);
  const documents = await Documents.read(store, context);
  const tokens = await Tokens.read(documents);
  const definitions = new Definitions(documents.template, tokens, context);
  const web = webOf(documents, definitions);
  const security = new Security(web.id, tokens);
  security.readSite(childOf(documents.template, 'Security'));

  const contents = [...definitions.lists].map(
    ([list, source]) => new ListContent(list, source, documents, tokens, context),
  );
  const loose = await shareFiles(documents, tokens, contents);
  for (const content of contents) await content.survey();
  const reader = new ItemReader(contents, store, tokens, security, context);
  for (const content of contents) {
    const { list, source } = content;
    security.readObject(source, { object: list.id, objectType: 'list', url: list.url });
    await reader.read(content);
    pnpSources.keep(list, listSource(source));
  }
  const absent: XmlElement[] = [];
  for (const { source, place, folder, name } of loose) {
    const file = await reader.file(tokens.resolve(source.attributes.Src ?? ''), name, place);
    if (file) web.files.push(pnpSources.keep({ ...file, folder }, source));
    else absent.push(source);
  }

  const { people, groups, roles, grants } = security;
  const site = createSite(web, { users: people.users.map((user) => rememberAsRead(user)), groups, roles, grants });
  carry(web, PNP, { security: securityText(site) });
  for (const list of web.lists) carry(list, PNP, { itemCount: list.items.count });
  pnpSources.keep(site, { ...documents.outer, children: [] });
  await keepTheRest(site, documents, tokens, absent);
  reportUnknownTokens(tokens, context);
  return { site, documents, definitions, contents };
}

export async function readTemplates(input: Input, context: Context): Promise<Site> {
  return (await openTemplates(input, context)).site;
}
