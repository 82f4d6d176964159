import {
  guidFromName,
  isUserField,
  UniqueNames,
  type ContentType,
  type Context,
  type FieldLink,
  type Folder,
  type List,
} from '@listport/core/adapter-kit';
import { element, inNamespace, textElement, writeXml } from '@listport/xml';
import { TEMPLATE_FACTS } from '../built-in/template-fields.js';
import {
  DOCUMENT_KIND,
  inheritsFrom,
  parentContentTypeId,
  readContentType,
  writeContentType,
} from '../schema/content-types.js';
import { pagePath, templateOf } from '../schema/lists.js';
import { CAML_SCHEMA, schemaSources } from '../schema/spelling.js';
import { sharePointName } from './names.js';

const FOLDER = '0x0120';
const FORMS_NAMESPACE = 'http://schemas.microsoft.com/sharepoint/v3/contenttype/forms';
const WELL_FORMED_ID = /^0x([\da-f]{2})*$/i;

const isFolderType = (id: string): boolean => inheritsFrom(id, FOLDER);
const isSameId = (a: string | undefined, b: string | undefined): boolean => a?.toLowerCase() === b?.toLowerCase();

function linksOf(id: string, list: List): FieldLink[] {
  const link = (name: string, more: Partial<FieldLink> = {}): FieldLink[] =>
    list.fields.filter((field) => field.name === name).map((field) => ({ name, id: field.id, ...more }));
  if (isFolderType(id) && !inheritsFrom(id, '0x0120D5'))
    return [...link('ContentType'), ...link('Title', { hidden: true }), ...link('FileLeafRef', { required: true })];
  return [
    ...link('ContentType'),
    ...list.fields.filter(isUserField).map(({ name, id: own, required }) => ({ name, id: own, required })),
  ];
}

/** Gives a content type that has only an ID and a name its fields, its group, its forms and, if it is named, its folder. */
function filledIn(given: ContentType, list: List, folder?: string): ContentType {
  const isLibrary = list.kind === 'library';
  const group = `${isFolderType(given.id) ? 'Folder' : isLibrary ? 'Document' : 'List'} Content Types`;
  const form = isLibrary && !isFolderType(given.id) ? 'DocumentLibraryForm' : 'ListForm';
  const forms = element(
    'FormTemplates',
    {},
    ['Display', 'Edit', 'New'].map((name) => textElement(name, form)),
  );
  const document = {
    format: CAML_SCHEMA,
    kind: DOCUMENT_KIND,
    name: FORMS_NAMESPACE,
    plumbing: true,
    data: writeXml(inNamespace(FORMS_NAMESPACE, forms)),
  };
  const contentType: ContentType = {
    ...given,
    native: undefined,
    group: given.group ?? group,
    description: given.description ?? '',
    fields: given.fields.length > 0 ? given.fields : linksOf(given.id, list),
    extras: [document],
  };
  const content = writeContentType(contentType).children;
  const source = element('ContentType', {}, [
    folder !== undefined && element('Folder', { TargetName: folder }),
    ...content,
  ]);
  return { ...contentType, native: readContentType(source).native };
}

/** Returns the content type of a list's template, or that of folders, as a list gets its own copy of it. */
function standardType(list: List, isFolder: boolean, variant = ''): ContentType {
  const plain = list.kind === 'library' ? { id: '0x0101', name: 'Document' } : { id: '0x01', name: 'Item' };
  const { id, name } = isFolder
    ? { id: FOLDER, name: 'Folder' }
    : (TEMPLATE_FACTS[templateOf(list)]?.contentType ?? plain);
  const suffix = guidFromName(`content type:${list.id}:${id}${variant}`).replaceAll('-', '').toUpperCase();
  return { id: `${id}00${suffix}`, name, fields: [] };
}

/**
 * Gives a list a content type for its items, one for folders, and each that its items name.
 * `known` are the site's own, and `named` the IDs that items have.
 */
export function withContentTypes(
  list: List,
  known: readonly ContentType[],
  named: ReadonlySet<string>,
  context: Context,
): List {
  const isNamed = (id: string): boolean => [...named].some((other) => isSameId(other, id));
  // An export also lists the bare ancestors of a list's content types.
  const isBareAncestor = ({ id, fields }: ContentType): boolean =>
    fields.length === 0 &&
    !isNamed(id) &&
    list.contentTypes.some((other) => other.id.length > id.length && inheritsFrom(other.id, id));
  const withSoundId = (type: ContentType): ContentType =>
    WELL_FORMED_ID.test(type.id) ? type : { ...type, id: standardType(list, false, type.id).id };
  const types = list.contentTypes.filter((type) => !isBareAncestor(type)).map(withSoundId);
  let isChanged = list.contentTypes.some((type) => !types.includes(type));

  for (const id of [...named].filter((each) => WELL_FORMED_ID.test(each))) {
    if (types.some((type) => isSameId(type.id, id))) continue;
    // A site template gives a list's content type the ID of its parent, and its rows the list's own.
    const parent = types.findIndex((type) => isSameId(type.id, parentContentTypeId(id)) && !isNamed(type.id));
    if (parent >= 0) types[parent] = { ...types[parent]!, id };
    else types.push({ id, name: '', fields: [] });
    isChanged ||= parent >= 0;
  }
  if (types.every(({ id }) => isFolderType(id))) types.unshift(standardType(list, false));
  if (!types.some(({ id }) => isFolderType(id))) types.push(standardType(list, true));

  const names = new UniqueNames();
  const taken = new UniqueNames(list.folders.map(({ path }) => path));
  const folders: Folder[] = [];
  const contentTypes = types.map((type) => {
    const ancestors = [...known, ...types].filter(({ id, name }) => name && inheritsFrom(type.id, id));
    const nearest = ancestors.sort((a, b) => b.id.length - a.id.length)[0];
    const name = names.claim(type.name || nearest?.name || standardType(list, isFolderType(type.id)).name);
    isChanged ||= list.contentTypes.some((given) => given.id === type.id && given.name !== name);
    if (type.fields.length > 0 && schemaSources.of(type)) return { ...type, name };
    if (isFolderType(type.id)) return filledIn({ ...type, name }, list);
    const folder = taken.claim(pagePath(list, sharePointName(name)));
    folders.push({ path: folder, system: true });
    return filledIn({ ...type, name }, list, folder);
  });
  if (isChanged) {
    context.report(
      'definition-changed',
      "The list's content types got the IDs and names that a list on a server has.",
      { place: { list: list.title } },
    );
  }
  return { ...list, contentTypes, folders: [...list.folders, ...folders] };
}

/** Returns the content types of a list's items and folders that name none. */
export function defaultContentTypes({ contentTypes }: List): { item?: string; folder?: string } {
  const first = (isFolder: boolean): string | undefined =>
    contentTypes.find(({ id }) => isFolderType(id) === isFolder && !inheritsFrom(id, '0x0120D5'))?.id;
  return { item: first(false), folder: first(true) ?? FOLDER };
}
