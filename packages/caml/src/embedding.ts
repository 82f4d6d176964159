// What the formats that embed CAML share with it. Applications need only the package's main entry.
export { referencedField } from '@listport/core/adapter-kit';
export { builtInFields, isKeptByServer, templateFields } from './built-in/fields.js';
export { defaultContentTypes } from './complete/content-types.js';
export { UNKNOWN_TIME } from './complete/items.js';
export { sharePointName } from './complete/names.js';
export { completeSite, withLegalNames } from './complete/site.js';
export { withViewPages } from './complete/views.js';
export { LIST_COPIES, movedPages } from './copies/lists.js';
export { onlineName } from './online/names.js';
export { targetsFirst } from './online/order.js';
export { isOnlineAddress, isOnlineDate } from './online/values.js';
export { upnOf } from './online/people.js';
export { onlineLists, type OnlineList } from './online/site.js';
export { ReleaseConverter, type Additions } from './releases/converter.js';
export {
  askedRelease,
  askedSchemaVersion,
  REPAIRS,
  reportSchemaVersion,
  SHAREPOINT_OPTION,
} from './releases/options.js';
export { majorOf, NEWEST_RELEASE, releaseName, releaseOf, type Release } from './releases/releases.js';
export { camlType, modelType, PROPERTY_FIELDS } from './schema/field-types.js';
export { displayText, listIdFromUrl, titleText } from './schema/host.js';
export { CAML, LIBRARY_TEMPLATES, modelTemplate, pagePath, standardForms, templateOf } from './schema/lists.js';
export { readValidation } from './schema/read-field.js';
export { readResx } from './schema/resources.js';
export { CAML_RULES, CAML_SCHEMA, flagOf, schemaSources } from './schema/spelling.js';
export { featureIdOf, templateName, templateNumber } from './schema/template-names.js';
export { timeZoneFromId, timeZoneId } from './schema/time-zones.js';
export { FORM_PARTS, formPages, VIEW_FLAGS, viewFlags, viewPage, type ListPage } from './schema/web-parts.js';
export { writeValidation } from './schema/write-field.js';
export { templateRequirements, withoutRequirements } from './template/requirements.js';
export { isStorableYear, misfitOf, type Misfit } from './values/fit.js';
export { reportForbiddenCharacters } from './values/forbidden.js';
export { LoginUsers } from './values/logins.js';
export { PropertyReader, propertyWriter, setItemProperty, type Property } from './values/properties.js';
export { joinTermLabels, storeTermLabels } from './values/terms.js';
export { holdsText } from './values/text.js';
export { leafName } from '@listport/query';
export { CAML_FORMS } from './schema/attribute-forms.js';
