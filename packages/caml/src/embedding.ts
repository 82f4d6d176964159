// What the formats that embed CAML share with it. Applications need only the package's main entry.
export { completeSite } from './complete/site.js';
export { LIST_COPIES, movedPages } from './copies/lists.js';
export { referencedField } from '@listport/query';
export { camlType, modelType, PROPERTY_FIELDS } from './schema/field-types.js';
export { displayText, titleText } from './schema/host.js';
export { modelTemplate, pagePath, standardForms, templateOf } from './schema/lists.js';
export { readValidation } from './schema/read-field.js';
export { CAML_RULES, CAML_SCHEMA, flagOf } from './schema/spelling.js';
export { featureIdOf, templateName, templateNumber } from './schema/template-names.js';
export { timeZoneFromId, timeZoneId } from './schema/time-zones.js';
export { writeValidation } from './schema/write-field.js';
export { reportForbiddenCharacters } from './values/forbidden.js';
export { LoginUsers } from './values/logins.js';
export { PropertyReader, propertyWriter, setItemProperty, type Property } from './values/properties.js';
export { joinTermLabels, storeTermLabels } from './values/terms.js';
export { holdsText } from './values/text.js';
