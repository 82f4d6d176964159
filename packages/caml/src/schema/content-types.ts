import {
  addExtra,
  decodeBytes,
  extrasOf,
  fromBase64,
  parseGuid,
  surroundingsOf,
  toBase64,
  type ContentType,
  type Extra,
  type FieldLink,
} from '@listport/core/adapter-kit';
import {
  attributeOf,
  childOf,
  childrenOf,
  element,
  groupElement,
  parseXml,
  textOf,
  writeXml,
  type XmlElement,
} from '@listport/xml';
import { displayText, type SchemaHost } from './host.js';
import { braced, CAML_SCHEMA, contentOnly, flagOf, flagText, schemaSources } from './spelling.js';

export const DOCUMENT_KIND = 'content type document';

const KNOWN_NAMES = new Map([
  ['0x01', 'Item'],
  ['0x0101', 'Document'],
  ['0x0120', 'Folder'],
  ['0x0120D520', 'Document Set'],
]);

/** Returns the ID of a content type's parent, or `undefined` for the root. */
export function parentContentTypeId(id: string): string | undefined {
  const steps = id.slice(2).match(/00[\da-f]{32}|[\da-f]{2}/gi);
  return steps ? `0x${steps.slice(0, -1).join('')}` : undefined;
}

/** Says whether a content type is another one, or descends from it. */
export function inheritsFrom(id: string | undefined, ancestor: string): boolean {
  return id?.toLowerCase().startsWith(ancestor.toLowerCase()) ?? false;
}

/** Returns the fields of a content type, with those of its ancestors among `known` first. */
export function inheritedFieldLinks(contentType: ContentType, known: readonly ContentType[]): FieldLink[] {
  const ancestors = known.filter(({ id }) => id.length < contentType.id.length && inheritsFrom(contentType.id, id));
  const line = [...ancestors.sort((a, b) => a.id.length - b.id.length), contentType];
  return [...new Map(line.flatMap(({ fields }) => fields).map((link) => [link.id ?? link.name, link])).values()];
}

function documentText(source: XmlElement): string | undefined {
  const [inline] = childrenOf(source);
  try {
    return writeXml(inline ?? parseXml(decodeBytes(fromBase64(textOf(source)) ?? new Uint8Array())));
  } catch {
    // What is not XML stays in the source as it is.
    return undefined;
  }
}

/** The XML documents of a content type, and how its format holds them. */
interface Documents {
  documents: Pick<Extra, 'name' | 'data'>[];
  areEncoded: boolean;
}

function documentsOf(contentType: ContentType, host: SchemaHost): Documents {
  const documents = extrasOf(contentType, CAML_SCHEMA, DOCUMENT_KIND).map(({ name, data }) => ({ name, data }));
  return { documents, areEncoded: host.encodesDocuments === true };
}

function contentElement(contentType: ContentType, { documents = [], areEncoded }: Partial<Documents>): XmlElement {
  const links = contentType.fields.map(({ id, name, required, hidden }) =>
    element('FieldRef', { ID: braced(id), Name: name, Required: flagText(required), Hidden: flagText(hidden) }),
  );
  const entries = documents.map(({ name, data }) =>
    element('XmlDocument', { NamespaceURI: name }, [
      areEncoded ? toBase64(new TextEncoder().encode(String(data))) : parseXml(String(data)),
    ]),
  );
  return element('ContentType', {}, [groupElement('FieldRefs', links), groupElement('XmlDocuments', entries)]);
}

/** Reads a `ContentType` or a `ContentTypeRef`. Its content is carried; its attributes are the host's to keep. */
export function readContentType(source: XmlElement, host: SchemaHost = {}): ContentType {
  const id = attributeOf(source, 'ID') ?? '0x';
  const text = (attribute: string, translation?: string): string | undefined =>
    displayText(host, attributeOf(source, attribute), translation);
  const contentType: ContentType = {
    id,
    name: text('Name', `_CTName${id}`) ?? KNOWN_NAMES.get(id) ?? '',
    description: text('Description', `_CTDesc${id}`),
    group: text('Group'),
    hidden: flagOf(source, 'Hidden'),
    fields: childrenOf(childOf(source, 'FieldRefs'), 'FieldRef').map((link) => ({
      name: attributeOf(link, 'Name') ?? '',
      id: parseGuid(attributeOf(link, 'ID')),
      required: flagOf(link, 'Required'),
      hidden: flagOf(link, 'Hidden'),
    })),
  };
  for (const document of childrenOf(childOf(source, 'XmlDocuments'), 'XmlDocument')) {
    const data = documentText(document);
    if (data)
      addExtra(contentType, {
        format: CAML_SCHEMA,
        kind: DOCUMENT_KIND,
        name: attributeOf(document, 'NamespaceURI') ?? '',
        plumbing: true,
        data,
      });
  }
  if (host.keepNative === false) return contentType;
  const content = { ...contentOnly(source), name: 'ContentType' };
  return schemaSources.keep(contentType, content, { surroundings: documentsOf(contentType, host) });
}

/** Writes a `ContentType` element. */
export function writeContentType(contentType: ContentType, host: SchemaHost = {}): XmlElement {
  const { id, name, group, description, hidden } = contentType;
  const content = contentElement(contentType, documentsOf(contentType, host));
  const { children } = schemaSources.restore(contentType, content, (was) => contentElement(was, surroundingsOf(was)));
  return element(
    'ContentType',
    { ID: id, Name: name, Group: group, Description: description, Hidden: flagText(hidden) },
    children,
  );
}
