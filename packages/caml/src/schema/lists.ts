import { createList, numberOf, parseGuid, type ContentType, type List, type View } from '@listport/core/adapter-kit';
import { attributeOf, childOf, childrenOf, element, groupElement, type XmlElement } from '@listport/xml';
import { Sources } from '@listport/xml/kept';
import { TEMPLATE_DEFAULTS } from '../version-1/writer.js';
import { readContentType, writeContentType } from './content-types.js';
import { displayText, listIdFromUrl, titleText, type SchemaHost } from './host.js';
import { readFields, readValidation } from './read-field.js';
import { braced, CAML_RULES, flagOf, flagText } from './spelling.js';
import { readView, writeView } from './views.js';
import { writeField, writeValidation } from './write-field.js';

/** The ID of the CAML adapter, under which lists carry what only their own schema can say. */
export const CAML = 'caml';
export const camlSources: Sources = new Sources(CAML, CAML_RULES, { rules: CAML_RULES, defaults: TEMPLATE_DEFAULTS });

/** The numbers of the templates that make libraries. */
export const LIBRARY_TEMPLATES: ReadonlySet<number> = new Set([
  101, 109, 111, 113, 114, 115, 116, 119, 121, 123, 130, 850, 851,
]);

/** Returns SharePoint's number for a list's template. */
export function templateOf(list: List): number {
  return list.template ?? (list.kind === 'library' ? 101 : 100);
}

/** Returns a template's number as the model holds it: the two plain templates go without saying. */
export function modelTemplate(template: number | undefined): number | undefined {
  return template === 100 || template === 101 ? undefined : template;
}

/** Returns the page of one of a list's forms or views, relative to the list. */
export function pagePath(list: List, page: string): string {
  return list.kind === 'library' ? `Forms/${page}` : page;
}

/** The forms that every list has. */
export function standardForms(list: List): { type: string; path: string }[] {
  const pages = {
    DisplayForm: 'DispForm.aspx',
    EditForm: 'EditForm.aspx',
    NewForm: list.kind === 'library' ? 'Upload.aspx' : 'NewForm.aspx',
  };
  return Object.entries(pages).map(([type, page]) => ({ type, path: pagePath(list, page) }));
}

/** What a template says of a list's pages, where the model says nothing. */
export const PAGE_DEFAULTS = {
  form: { SetupPath: 'pages\\form.aspx', WebPartZoneID: 'Main' },
  view: { WebPartZoneID: 'Main', BaseViewID: 1, SetupPath: 'pages\\viewpage.aspx' },
};

/** Writes a content type as a template has it. */
export function contentTypeElement(contentType: ContentType): XmlElement {
  return camlSources.write(contentType, (each) => writeContentType(each));
}

/** Reads a content type of a template. */
export function readTemplateContentType(source: XmlElement, host: SchemaHost): ContentType {
  return camlSources.keep(readContentType(source, host), source, { apart: source.children });
}

function definitionsIn(schema: XmlElement | undefined): Record<'fields' | 'contentTypes' | 'views', XmlElement[]> {
  const metadata = childOf(schema, 'MetaData') ?? schema;
  return {
    fields: childrenOf(childOf(metadata, 'Fields'), 'Field'),
    contentTypes: childrenOf(childOf(metadata, 'ContentTypes')).filter(({ name }) => name.startsWith('ContentType')),
    views: childrenOf(childOf(metadata, 'Views'), 'View'),
  };
}

/** Returns the elements of a `List` that its fields, content types and views keep for themselves. */
export function partsOfList(schema: XmlElement): XmlElement[] {
  // A writer puts them under MetaData, and would not find their places elsewhere.
  return childOf(schema, 'MetaData') ? Object.values(definitionsIn(schema)).flat() : [];
}

function viewElement(view: View): XmlElement {
  const { attributes, children } = writeView(view);
  return element('View', { ...attributes, ...PAGE_DEFAULTS.view }, children);
}

/** Makes the `List` element that the model, and what its fields, views and content types carry, give. */
export function listElement(list: List, host: SchemaHost): XmlElement {
  const attributes = {
    Name: braced(list.id),
    Title: list.title,
    Description: list.description ?? '',
    Direction: 0,
    Url: list.url,
    BaseType: list.kind === 'library' ? 1 : 0,
    ServerTemplate: templateOf(list),
    HiddenList: flagText(list.hidden),
    VersioningEnabled: flagText(list.versioning !== undefined),
    EnableMinorVersions: flagText(list.versioning === 'minor'),
  };
  const forms = standardForms(list).map(({ type, path }) =>
    element('Form', { Type: type, Url: path, ...PAGE_DEFAULTS.form }),
  );
  return element('List', attributes, [
    element('MetaData', {}, [
      groupElement(
        'ContentTypes',
        list.contentTypes.map((contentType) => camlSources.write(contentType, (each) => writeContentType(each, host))),
      ),
      element(
        'Fields',
        {},
        list.fields.map((field) => writeField(field, host)),
      ),
      element('Forms', {}, forms),
      groupElement(
        'Views',
        list.views.map((view) => camlSources.write(view, viewElement)),
      ),
      writeValidation(list.validation),
    ]),
  ]);
}

/**
 * Reads a list from its `List` element, its `ListInstance`, or both. The instance names the list.
 * The list has no items yet.
 */
export function readListDefinition(
  schema: XmlElement | undefined,
  instance: XmlElement | undefined,
  given: SchemaHost,
): List {
  const text = (name: string): string | undefined =>
    displayText(given, attributeOf(instance, name) ?? attributeOf(schema, name));
  const stated = attributeOf(instance, 'Title') ?? attributeOf(schema, 'Title');
  const fromUrl = stated ? text('Url')?.split('/').findLast(Boolean) : text('Url');
  const title = titleText(given, stated) ?? fromUrl ?? text('Name') ?? 'List';
  const template = numberOf(text('TemplateType') ?? text('ServerTemplate') ?? text('Type'));
  const isLibrary = text('BaseType') === undefined ? LIBRARY_TEMPLATES.has(template ?? 0) : text('BaseType') === '1';
  const named = createList({ title, kind: isLibrary ? 'library' : 'list' });
  const url = text('Url')?.replace(/^\/+|\/+$/g, '') ?? named.url;
  // Lookups name an instance by its URL, and a saved list by its ID.
  const id = (instance ? undefined : parseGuid(attributeOf(schema, 'Name'))) ?? listIdFromUrl(url);
  const { nameList } = given;
  const host = {
    ...given,
    listId: id,
    nameList: nameList && ((other: string): string | undefined => (other === id ? url : nameList(other))),
  };
  const metadata = childOf(schema, 'MetaData') ?? schema;
  const { fields, contentTypes, views } = definitionsIn(schema);
  return {
    ...named,
    id,
    url,
    description: text('Description'),
    template: modelTemplate(template),
    hidden: flagOf(schema, 'HiddenList') ?? flagOf(instance, 'Hidden'),
    versioning: flagOf(schema, 'EnableMinorVersions') ? 'minor' : flagOf(schema, 'VersioningEnabled') && 'major',
    validation: readValidation(childOf(metadata, 'Validation')),
    fields: readFields(fields, host),
    contentTypes: contentTypes.map((source) => readTemplateContentType(source, host)),
    views: views.map((source) => {
      const view = readView(source, host);
      if (view.url?.startsWith(`${url}/`)) view.url = view.url.slice(url.length + 1);
      return camlSources.keep(view, source, { apart: source.children });
    }),
  };
}

/** Reads a `List` element, as in a `Schema.xml`. */
export function readList(source: XmlElement, host: SchemaHost = {}): List {
  const list = readListDefinition(source, undefined, host);
  return camlSources.keep(list, source, { apart: partsOfList(source) });
}

/** Writes a `List` element, with whatever the list carries from the one it was read from. */
export function writeList(list: List, host: SchemaHost = {}): XmlElement {
  return camlSources.write(list, (each) => listElement(each, host));
}
