import type { Field, ItemProperty } from '@listport/core/adapter-kit';

/** The fields that any list has, because each shows a property of the item. */
export const ITEM_FIELDS: readonly { name: string; shows: ItemProperty; type: Field['type'] }[] = [
  { name: 'ID', shows: 'id', type: 'counter' },
  { name: 'ContentTypeId', shows: 'contentType', type: 'text' },
  { name: 'Created', shows: 'created', type: 'dateTime' },
  { name: 'Modified', shows: 'modified', type: 'dateTime' },
  { name: 'Author', shows: 'author', type: 'person' },
  { name: 'Editor', shows: 'editor', type: 'person' },
  { name: 'GUID', shows: 'guid', type: 'guid' },
  { name: '_UIVersionString', shows: 'version', type: 'text' },
  { name: 'FileLeafRef', shows: 'name', type: 'text' },
  { name: 'FileDirRef', shows: 'folder', type: 'text' },
  { name: 'FSObjType', shows: 'isFolder', type: 'boolean' },
  { name: 'FileRef', shows: 'path', type: 'text' },
  { name: 'File_x0020_Size', shows: 'size', type: 'integer' },
  { name: 'ContentType', shows: 'contentType', type: 'computed' },
];
