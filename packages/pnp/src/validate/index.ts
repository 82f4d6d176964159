import { validateOpc, verifyMembers } from '@listport/archive';
import { isLookup, parseGuid, ruleReporter, type Context, type Input, type Site } from '@listport/core/adapter-kit';
import { childOf, childrenOf, descendantsOf, positionOf, type XmlElement } from '@listport/xml';
import { baseFields } from '../format/fields.js';
import { LIST_TOKEN } from '../format/tokens.js';
import type { ListContent } from '../read/content.js';
import { textsOf } from '../read/entries.js';
import { openTemplates, type Reading } from '../read/index.js';
import { lookupIds } from '../read/values.js';
import { checkElement } from './elements.js';
import { RULES, type Flag } from './rules.js';

/** The lists that a site has before any template. */
const SERVER_LISTS = /^(TaxonomyHiddenList|Documents|Site (Pages|Assets)|Style Library)$/i;

function checkDuplicates(sources: readonly XmlElement[], attributes: readonly string[], flag: Flag): void {
  for (const attribute of attributes) {
    const seen = new Set<string>();
    for (const source of sources.filter((each) => each.attributes[attribute])) {
      const value = source.attributes[attribute]!;
      if (seen.size === seen.add(parseGuid(value) ?? value.toLowerCase()).size)
        flag('duplicate', `A second ${source.name} has the ${attribute} "${value}".`, positionOf(source));
    }
  }
}

function checkTokens({ documents, definitions }: Reading, flag: Flag): void {
  const { tokens } = definitions;
  for (const source of descendantsOf(documents.template)) {
    const texts = [
      ...Object.values(source.attributes),
      ...source.children.filter((child) => typeof child === 'string'),
    ];
    for (const [token, kind = '', argument = ''] of texts.flatMap((text) => [
      ...tokens.resolve(text).matchAll(LIST_TOKEN),
    ])) {
      const title = /^list(id|url)$/i.test(kind) ? argument : argument.split(',')[0]!;
      if (!definitions.titled(title) && !SERVER_LISTS.test(title))
        flag('list', `${token} names no list of the template.`, positionOf(source));
    }
  }
  for (const [key, token] of tokens.unknown)
    if (/^(parameter|resource):/.test(key)) flag('token', `${token} has no value.`, {});
}

async function checkList(content: ListContent, { site, contents }: Reading, flag: Flag): Promise<void> {
  const { list, source, tokens } = content;
  const place = { ...positionOf(source), list: list.title };
  checkDuplicates(childrenOf(childOf(source, 'Fields'), 'Field'), ['Name', 'ID'], flag);
  for (const { id } of list.contentTypes) {
    // Only the ID of a content type that someone has made holds a GUID.
    if (id.length > 32 && !site.web.contentTypes.some((type) => type.id === id))
      flag('content-type', `The list takes the content type ${id}, which the template lacks.`, place);
  }
  for (const [{ name }, at] of content.undefinedFields)
    flag('column', `A value is for ${name}, which the list lacks.`, { ...at, list: list.title });
  for (const field of list.fields.filter(isLookup)) {
    const target = contents.find((each) => each.list.id === field.list)?.list;
    if (
      target &&
      field.showField &&
      ![...target.fields, ...baseFields(target.kind)].some(({ name }) => name === field.showField)
    )
      flag('column', `The lookup shows ${field.showField}, which "${target.title}" lacks.`, {
        ...place,
        field: field.name,
      });
  }

  for await (const entry of content.entries()) {
    const at = { ...entry.place, list: list.title };
    if (entry.kind === 'row') checkElement(entry.source, 'DataRows', at, flag);
    if (entry.kind === 'row' && list.kind === 'library') flag('library-rows', 'A library has rows.', at);
    for (const [name, given] of textsOf(entry.source)) {
      const [field, text] = [content.field(tokens.resolve(name), at), tokens.resolve(given)];
      if (isLookup(field) && text.trim() !== '' && !text.includes('{') && !lookupIds(text))
        flag('value', `"${text.slice(0, 60)}" is not the IDs of items.`, { ...at, field: field.name });
      if (field.type === 'link' && text.split(/[,;]/).length > 2)
        flag('value', `The link "${text.slice(0, 60)}" has more than two parts.`, { ...at, field: field.name });
    }
  }
}

export async function validateTemplates(input: Input, context: Context): Promise<Site> {
  const flag: Flag = ruleReporter('pnp', RULES, context);
  const reading = await openTemplates(input, context);
  const { documents, contents } = reading;
  const { template, store } = documents;
  if (store.origin.opc) {
    validateOpc(store.origin.opc, context);
    await verifyMembers(store.origin.opc.parts, context);
  }
  checkElement(template, 'Templates', {}, flag);
  for await (const { source, place } of documents.children(childOf(template, 'Files'), 'File'))
    checkElement(source, 'Files', place, flag);
  checkDuplicates(childrenOf(childOf(template, 'Lists'), 'ListInstance'), ['Title', 'Url'], flag);
  checkDuplicates(childrenOf(childOf(template, 'SiteFields'), 'Field'), ['Name', 'ID'], flag);
  for (const content of contents) await checkList(content, reading, flag);
  checkTokens(reading, flag);
  return reading.site;
}
