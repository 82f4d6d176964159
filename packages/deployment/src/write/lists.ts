import type { List } from '@listport/core';
import { featureIdOf, templateName, templateOf } from '@listport/caml/embedding';
import { element, groupElement, type XmlElement } from '@listport/xml';
import { LIST_FLAGS, withFlags } from '../format/list-flags.js';
import { carriedChildren, deploymentNative, sources } from '../format/native.js';
import { contentTypeElement, fieldElement, viewElement } from './definitions.js';
import { holderAsRead, objectElement, parentWeb, scopeAsRead, urlIn, type Scope } from './scope.js';

/** What a manifest must say of a list, and the model does not. */
export const LIST_DEFAULTS = { ReadSecurity: 1, WriteSecurity: 1, Version: 0 };

export function listObject(list: List, scope: Scope): XmlElement {
  const isLibrary = list.kind === 'library';
  const Url = urlIn(scope);
  const native = deploymentNative(list);
  const settings = {
    Hidden: list.hidden ?? false,
    EnableVersioning: list.versioning !== undefined,
    EnableMinorVersions: list.versioning === 'minor',
  };
  const defaults = {
    AllowDeletion: true,
    EnableAttachments: !isLibrary,
    EnableContentTypes: list.contentTypes.length > 2,
    EnableFolderCreation: isLibrary || list.folders.some(({ path, system }) => path && !system),
  };
  const flags = withFlags(native?.flags ?? withFlags('0', defaults), settings);
  const attributes = {
    Id: list.id,
    RootFolderUrl: Url,
    ...parentWeb(scope),
    RootFolderId: scope.addresses.idOf(Url),
    Title: list.title,
    Description: list.description ?? '',
    Direction: 'none',
    BaseType: isLibrary ? 'DocumentLibrary' : 'GenericList',
    BaseTemplate:
      templateName(templateOf(list)) ??
      (native ? list.template : templateName(templateOf({ ...list, template: undefined }))),
    TemplateFeatureId: featureIdOf(list),
    ImageUrl: `/_layouts/images/${isLibrary ? 'itdl' : 'itgen'}.gif`,
    Flags: String(
      list.validation ? BigInt(flags) | LIST_FLAGS.hasValidation : BigInt(flags) & ~LIST_FLAGS.hasValidation,
    ),
    ...settings,
    ...(!native && defaults),
    ...LIST_DEFAULTS,
    ValidationFormula: list.validation?.formula,
    ValidationMessage: list.validation?.message,
  };
  const child = element(isLibrary ? 'DocumentLibrary' : 'List', attributes, [
    element(
      'Fields',
      {},
      list.fields.map((field) => fieldElement(field, list)),
    ),
    groupElement(
      'ContentTypes',
      list.contentTypes.map((contentType) => sources.write(contentType, contentTypeElement)),
    ),
    groupElement(
      'Views',
      list.views.map((view) =>
        sources.restore(view, viewElement(view, scope), (was) =>
          viewElement(was, scopeAsRead(view, holderAsRead(scope))),
        ),
      ),
    ),
    ...carriedChildren(list),
  ]);
  return objectElement(
    isLibrary ? 'SPDocumentLibrary' : 'SPList',
    { Id: list.id, ParentId: scope.web.id, Url },
    scope,
    child,
  );
}
