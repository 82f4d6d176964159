import { writeContentType, writeField } from '@listport/caml';
import {
  entryOf,
  guidFromName,
  joinPath,
  parseGuid,
  type Carried,
  type ContentType,
  type Field,
} from '@listport/core/adapter-kit';
import { childrenOf, element, type XmlElement } from '@listport/xml';
import { MANIFEST_HOST } from '../format/definitions.js';
import { deploymentNative } from '../format/native.js';
import { objectElement, type Scope } from './scope.js';

/**
 * The children that a manifest's schema allows. Templates have others, which a definition from one of them leaves
 * behind. That schema also allows no formula in a field's `Validation`, which joins the list's rule.
 */
const ALLOWED: Record<string, ReadonlySet<string>> = {
  ContentType: new Set(['Folder', 'FieldRefs', 'XmlDocuments', 'DocumentTemplate']),
  Field: new Set([
    'CHOICES',
    'Customization',
    'Default',
    'DefaultFormula',
    'DisplayBidiPattern',
    'DisplayPattern',
    'FieldRefs',
    'Formula',
    'FormulaDisplayNames',
    'MAPPINGS',
    'ParserRefs',
  ]),
};

/** The attributes that hold text, which alone may come from a server's resources. */
const TEXTS = new Set(['AuthoringInfo', 'Description', 'DisplayName', 'Group', 'Name', 'Title']);

function isAllowed([key, value]: [string, string]): boolean {
  if (key === 'WebId') return parseGuid(value) !== undefined;
  return !key.includes(':') && (TEXTS.has(key) || !value.startsWith('$Resources:'));
}

function conform(given: XmlElement, holder: Carried | undefined): XmlElement {
  if (deploymentNative(holder)) return given;
  const children = childrenOf(given).filter(({ name }) => entryOf(ALLOWED, given.name)?.has(name) ?? true);
  const links = (child: XmlElement): XmlElement =>
    child.name === 'FieldRefs'
      ? { ...child, children: childrenOf(child, 'FieldRef').filter(({ attributes }) => attributes.Name) }
      : child;
  const attributes = Object.fromEntries(Object.entries(given.attributes).filter(isAllowed));
  return { ...given, attributes, children: children.map(links) };
}

export function fieldElement(field: Field, holder: Carried | undefined): XmlElement {
  return conform(writeField(field, MANIFEST_HOST), holder);
}

export function contentTypeElement(contentType: ContentType): XmlElement {
  return conform(writeContentType(contentType, MANIFEST_HOST), contentType);
}

export function siteColumnObject(field: Field, scope: Scope): XmlElement {
  const { web } = scope;
  const Id = field.id ?? guidFromName(`site column:${field.name}`);
  const attributes = {
    Id,
    Name: field.name,
    ParentWebId: web.id,
    Scope: web.url,
    Description: field.description ?? '',
    Group: field.group ?? '',
  };
  return objectElement(
    'DeploymentFieldTemplate',
    { Id, ParentId: web.id, Url: joinPath(web.url, field.name) },
    scope,
    element('FieldTemplate', attributes, [fieldElement(field, field)]),
  );
}

export function contentTypeObject(contentType: ContentType, scope: Scope): XmlElement {
  const { web } = scope;
  const { attributes, children } = contentTypeElement(contentType);
  const ids = {
    Id: guidFromName(`content type:${web.id}:${contentType.id}`),
    ParentId: web.id,
    Url: joinPath(web.url, '_cts', contentType.id),
  };
  return objectElement(
    'SPContentType',
    ids,
    scope,
    element('ContentType', { ...attributes, ParentWebId: web.id, Scope: web.url }, children),
  );
}
