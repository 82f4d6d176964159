import {
  guidFromName,
  joinPath,
  type Carried,
  type ContentType,
  type Field,
  type View,
} from '@listport/core/adapter-kit';
import { writeContentType, writeField, writeView } from '@listport/caml';
import { childrenOf, element, type XmlElement } from '@listport/xml';
import { MANIFEST_HOST, VIEW_FLAGS } from '../format/definitions.js';
import { deploymentNative } from '../format/native.js';
import { objectElement, urlIn, type Scope } from './scope.js';

/**
 * The children that a manifest's schema allows. Templates have others, which a definition from one of them leaves
 * behind. That schema also allows no formula in a field's `Validation`.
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

function conform(given: XmlElement, holder: Carried | undefined): XmlElement {
  if (deploymentNative(holder)) return given;
  const children = childrenOf(given).filter(({ name }) => ALLOWED[given.name]?.has(name) ?? true);
  const links = (child: XmlElement): XmlElement =>
    child.name === 'FieldRefs'
      ? { ...child, children: childrenOf(child, 'FieldRef').filter(({ attributes }) => attributes.Name) }
      : child;
  const attributes = Object.fromEntries(
    Object.entries(given.attributes).filter(
      ([key, value]) => !key.includes(':') && !(key === 'WebId' && !/^\{?[\da-f-]{36}\}?$/i.test(value)),
    ),
  );
  return { ...given, attributes, children: children.map(links) };
}

export function fieldElement(field: Field, holder: Carried | undefined): XmlElement {
  return conform(writeField(field, MANIFEST_HOST), holder);
}

export function contentTypeElement(contentType: ContentType): XmlElement {
  return conform(writeContentType(contentType, MANIFEST_HOST), contentType);
}

export function viewFlags(view: View): number {
  const { html, tabular, hidden, mobile, recurrence } = VIEW_FLAGS;
  const kind =
    view.kind === undefined || view.kind === 'table'
      ? html | tabular
      : html | VIEW_FLAGS[view.kind] | (view.kind === 'calendar' ? recurrence : 0);
  return kind | (view.hidden ? hidden : 0) | (view.mobile ? mobile : 0);
}

export function viewElement(view: View, scope: Scope): XmlElement {
  const { attributes, children } = writeView(view);
  const Url = view.url?.startsWith('/') ? view.url : urlIn(scope, view.url);
  const unused = [
    'MobileDefaultView',
    'DefaultViewForContentType',
    'HackLockWeb',
    'FailIfEmpty',
    'FreeForm',
    'FileDialog',
    'AggregateView',
    'IncludeRootFolder',
    'IncludeVersions',
  ];
  const own = {
    Name: view.id,
    DefaultView: view.isDefault ?? false,
    Flags: viewFlags(view),
    Type: attributes.Type,
    Hidden: view.hidden ?? false,
    MobileView: view.mobile ?? false,
    ...Object.fromEntries(unused.map((name) => [name, false])),
    Scope: attributes.Scope,
    DisplayName: view.title,
    Url,
    FileId: scope.addresses.idOf(Url),
    BaseViewID: 1,
    WebPartZoneID: 'Main',
  };
  return element('View', own, children);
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
