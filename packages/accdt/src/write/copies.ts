// What a template repeats of the model.
import {
  allLists,
  asRead,
  contentOf,
  decodeBytes,
  extrasOf,
  goneFields,
  readBytes,
  surroundingsOf,
  type Context,
  type Extra,
  type Field,
  type List,
  type Site,
  type Web,
} from '@listport/core/adapter-kit';
import {
  attributeOf,
  childOf,
  childrenOf,
  element,
  inNamespace,
  parseXml,
  textOf,
  writeDocument,
  writeXml,
  type XmlElement,
} from '@listport/xml';
import { changeAttributes, Copies, withAttribute, withText, type CopyRule, type CopyRules } from '@listport/xml/kept';
import { ACCDT, accessNative, placeOf, type AccessNative } from '../format/native.js';
import { OBJECT_RELS, REL } from '../format/relationships.js';
import { codeOfObject, mentions, renameInObject, renameInSource } from '@listport/access';
import { tableName } from './plan.js';
import { DUBLIN_CORE } from './standard-parts.js';

/** The element that stands for an object in Access's text form, so that rules see it as they see XML. */
const TEXT_FORM = '#text-form';
const RELATIONSHIP_END = /^sz(Referenced)?Object$/;

const TABLE_NAME: CopyRule<List> = {
  what: "a table's name",
  repeats: tableName,
  anywhere: true,
  follow(was, now) {
    const [from, to] = [accessNative(was)?.name ?? tableName(was), tableName(now)];
    const isOld = (text: string): boolean => text.toLowerCase() === from.toLowerCase();
    return (kept, parent) => {
      if (!accessNative(now)) return kept;
      if (kept.name === TEXT_FORM) return withText(kept, renameInObject(textOf(kept), from, to));
      const isName =
        RELATIONSHIP_END.test(kept.name) || (kept.name === 'Name' && parent?.name === 'MSysNavPaneObjectIDs');
      if (isName) return isOld(textOf(kept)) ? withText(kept, to) : kept;
      if (kept.name === 'RecordSource') return withText(kept, renameInSource(textOf(kept), from, to));
      const { name, value = '' } = kept.attributes;
      if (name === 'RowSource' || name === 'OrderBy' || name === 'Filter') {
        return withAttribute(kept, 'value', renameInSource(value, from, to));
      }
      // The XML form of a web database's queries and macros.
      return changeAttributes(kept, (text, key) => (/^(Source|Left|Right)$/.test(key) && isOld(text) ? to : text));
    };
  },
};

/** A field that has a new internal name keeps its column. */
function goneColumns(was: List, now: List): Partial<AccessNative>[] {
  const present = new Set(now.fields.map((field) => accessNative(field)?.name));
  return goneFields(was, now)
    .flatMap((field) => accessNative(field) ?? [])
    .filter(({ name }) => !present.has(name));
}

const GONE_RELATIONSHIPS: CopyRule<List> = {
  what: 'a relationship of a column that is gone',
  repeats: (list) => [accessNative(list)?.name, list.fields.map(({ name }) => name)],
  anywhere: true,
  follow(was, now) {
    const gone = new Set(goneColumns(was, now).map(({ name }) => name));
    const endsAtGone = (row: XmlElement, end: string): boolean =>
      textOf(childOf(row, `sz${end}Object`)) === accessNative(was)?.name &&
      gone.has(textOf(childOf(row, `sz${end}Column`)));
    return (kept) =>
      kept.name === 'MSysRelationships' && (endsAtGone(kept, '') || endsAtGone(kept, 'Referenced')) ? undefined : kept;
  },
};

const GONE_INDEXES: CopyRule<List> = {
  what: 'an index of a column that is gone',
  repeats: (list) => list.fields.map(({ name }) => name),
  follow(was, now) {
    const gone = new Set(goneColumns(was, now).map(({ element: name }) => name));
    const hasGoneKey = (index: XmlElement): boolean =>
      (attributeOf(index, 'index-key') ?? '').split(' ').some((key) => gone.has(key));
    return (kept) => (kept.name === 'index' && hasGoneKey(kept) ? undefined : kept);
  },
};

const DESCRIPTION: CopyRule<Web> = {
  what: "the template's title",
  repeats: ({ title, description }) => [title, description],
  anywhere: true,
  follow: (was, now) => (kept) => {
    if (kept.name !== 'coreProperties') return kept;
    const changed = (['title', 'description'] as const).filter((name) => was[name] !== now[name]);
    const others = childrenOf(kept).filter(({ name }) => !changed.some((own) => own === name));
    const own = changed.flatMap((name) => (now[name] ? inNamespace(DUBLIN_CORE, element(name, {}, [now[name]])) : []));
    return { ...kept, children: [...own, ...others] };
  },
};

const TEMPLATE_COPIES: CopyRules = { list: [GONE_RELATIONSHIPS, GONE_INDEXES, TABLE_NAME], web: [DESCRIPTION] };

/** A form's combo box can have a value list of its own. */
function goneChoices({ fields }: List): string[] {
  const choicesOf = (field: Field): string[] => ('choices' in field ? field.choices : []);
  return fields.flatMap((field) =>
    choicesOf(asRead(field)).filter((choice) => choice && !choicesOf(field).includes(choice)),
  );
}

/** Returns the tables, the columns and the choices that a template was read with, and no longer has. */
function goneNames(site: Site): string[] {
  const lists = allLists(site).filter(accessNative);
  const present = new Set(lists.map((list) => tableName(list).toLowerCase()));
  const renamed = lists.filter((list) => tableName(asRead(list)) !== tableName(list));
  const known = new Set(lists.map((list) => accessNative(list)?.name?.toLowerCase()));
  const tables = [
    ...renamed.map((list) => accessNative(list)?.name ?? ''),
    ...(surroundingsOf<{ lists: List[] }>(site)
      .lists?.map(tableName)
      .filter((name) => !known.has(name.toLowerCase())) ?? []),
  ];
  const columns = lists.flatMap((list) => goneColumns(asRead(list), list).flatMap(({ name }) => name ?? []));
  return [...tables.filter((name) => !present.has(name.toLowerCase())), ...columns, ...lists.flatMap(goneChoices)];
}

/** Access saves queries, forms and reports as UTF-16. */
export function textFormBytes(object: string): Uint8Array {
  const text = `\ufeff${object}`;
  const bytes = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) bytes.setUint16(2 * index, text.charCodeAt(index), true);
  return new Uint8Array(bytes.buffer);
}

interface Names {
  gone: readonly string[];
  /** Those of the objects. The query "Tasks Extended" is no mention of the table "Tasks". */
  objects: readonly string[];
}

/** Updates a part that is kept as bytes, and warns if it still names something that is gone. */
async function updatePart(extra: Extra, copies: Copies, { gone, objects }: Names, context: Context): Promise<Extra> {
  const type = placeOf(extra)?.links[0]?.type ?? '';
  const isObject =
    (OBJECT_RELS.has(type) && type !== REL.listDefinition) || type === REL.dataMacros || type === REL.variation;
  if (!extra.content || !(isObject || type === REL.core || type === REL.navigation)) return extra;
  const text = decodeBytes(await readBytes(extra.content.open()));
  const isXml = /^\s*</.test(text);
  const root = isXml ? parseXml(text) : element(TEXT_FORM, {}, [text]);
  const updated = copies.updatedPart(root);
  const code = isXml ? writeXml(updated) : codeOfObject(textOf(updated));
  const isMentioned = (name: string): boolean => {
    const longer = objects.filter((object) => object.length > name.length && mentions(object, name));
    return mentions(
      longer.reduce((rest, object) => rest.replaceAll(object, ''), code),
      name,
    );
  };
  for (const name of isObject ? gone.filter(isMentioned) : []) {
    const message = `The ${extra.kind} "${extra.name}" may still name "${name}", which the template no longer has.`;
    context.report('copy-stale', message, { remedy: 'Correct it in Access.' });
  }
  if (updated === root) return extra;
  if (isXml) return { ...extra, content: contentOf(writeDocument(updated)) };
  return { ...extra, content: contentOf(textFormBytes(textOf(updated))) };
}

/** Brings up to date what a site keeps of a template, with its queries, forms and reports. */
export async function withUpdatedCopies(given: Site, context: Context): Promise<Site> {
  const copies = new Copies(given, TEMPLATE_COPIES, context);
  const site = copies.updatedSite();
  const gone = goneNames(site);
  if (!copies.reachesParts && gone.length === 0) return site;
  const own = new Set(extrasOf(site, ACCDT));
  const names = { gone, objects: [...own].map(({ name }) => name) };
  const extras: Extra[] = [];
  for (const extra of site.extras ?? [])
    extras.push(own.has(extra) ? await updatePart(extra, copies, names, context) : extra);
  return { ...site, extras };
}
