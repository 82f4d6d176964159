export { caml } from './adapter.js';

export { contentTypeDocuments, type ContentTypeDocuments, type FormSet } from './schema/content-type-documents.js';
export {
  inheritedFieldLinks,
  inheritsFrom,
  parentContentTypeId,
  readContentType,
  writeContentType,
} from './schema/content-types.js';
export { internalName } from '@listport/xml';
export type { SchemaHost } from './schema/host.js';
export { readListTemplate, writeListTemplate, type ListTemplate } from './schema/list-templates.js';
export { readList, writeList } from './schema/lists.js';
export { readField, readFields } from './schema/read-field.js';
export { resolveResources } from './schema/resources.js';
export { readView, writeView } from './schema/views.js';
export { writeField } from './schema/write-field.js';
export { formatFieldValue, parseFieldValue } from './values/text.js';

export {
  QueryBuilder,
  where,
  type OrderedTests,
  type RelativeDate,
  type SetTests,
  type TextTests,
} from './query/builder.js';
export { parseQuery } from './query/parse.js';
export { printQuery } from './query/print.js';

export * from './deprecated.js';
