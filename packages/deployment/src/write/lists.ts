import { featureIdOf, templateName, templateOf, UNKNOWN_TIME } from '@listport/caml/embedding';
import { SYSTEM_ACCOUNT, type List } from '@listport/core/adapter-kit';
import { element, groupElement, type XmlElement } from '@listport/xml';
import { LIST_FLAGS, withFlags } from '../format/list-flags.js';
import { carriedChildren, deploymentNative, sources } from '../format/native.js';
import { contentTypeElement, fieldElement } from './definitions.js';
import { holderAsRead, objectElement, parentWeb, scopeAsRead, urlIn, type Scope } from './scope.js';
import { viewElement } from './views.js';

/** What a manifest must say of a list, and the model does not. */
export const LIST_DEFAULTS = { ReadSecurity: 1, WriteSecurity: 1, Version: 0 };

const UNUSED_FEATURES = `AllowMultiResponses EnableModeration ForceCheckout ExcludeFromTemplate MultipleDataList NavigateForFormsPages
  NeedUpdateSiteClientTag Ordered ForceDefaultContentType FetchPropertyBagForListView EnablePeopleSelector EnableResourceSelector
  NoThrottleListOperations DefaultItemOpenUseListSetting EnableAssignToEmail IrmEnabled IrmExpire IrmReject NoCrawl Followable
  PreserveEmptyValues StrictTypeCoercion EnforceDataValidation ExcludeFromOfflineClient DisableGridEditing ReadOnlyUI RestrictUserUpdates`;
const USUAL_FEATURES = 'AllowDeletion RequestAccessEnabled ShowUser EnableDeployWithDependentList EnableSyndication';

/** The switches of a list from another format, as a new list on a server has them. */
function switchesOf(list: List): Record<string, boolean> {
  const set = (names: string, value: boolean): Record<string, boolean> =>
    Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));
  return {
    ...set(UNUSED_FEATURES, false),
    ...set(USUAL_FEATURES, true),
    EnableAttachments: list.kind === 'list',
    EnableContentTypes: list.contentTypes.length > 2,
    EnableFolderCreation: list.kind === 'library' || list.folders.some(({ path, system }) => path && !system),
    OnQuickLaunch: !list.hidden,
  };
}

/** The rest of what a server states of a list. */
const NEW_LIST = {
  Author: SYSTEM_ACCOUNT,
  Created: UNKNOWN_TIME.value,
  Modified: UNKNOWN_TIME.value,
  DescriptionResource: '',
  DraftVersionVisibility: 'Reader',
  MajorVersionLimit: 0,
  MajorWithMinorVersionsLimit: 0,
  DefaultItemOpen: 'PreferClient',
  BrowserFileHandling: 'Permissive',
};

export function listObject(list: List, scope: Scope): XmlElement {
  const isLibrary = list.kind === 'library';
  const Url = urlIn(scope);
  const native = deploymentNative(list);
  const settings = {
    Hidden: list.hidden ?? false,
    EnableVersioning: list.versioning !== undefined,
    EnableMinorVersions: list.versioning === 'minor',
  };
  const defaults = switchesOf(list);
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
    ...(!native && { ...defaults, ...NEW_LIST }),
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
