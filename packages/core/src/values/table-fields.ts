import type { OptionDefinition } from '../adapter/adapter.js';
import type { Context } from '../adapter/context.js';
import type { Field, ItemProperty } from '../model/fields.js';
import { mapItems, type Items } from '../model/items.js';
import type { List } from '../model/site.js';
import { entryOf } from '../model/values.js';
import { UniqueNames } from '../text/names.js';

const STAMPS: readonly ItemProperty[] = ['created', 'author', 'modified', 'editor'];

/** Says whether users see a field as one of their list's own columns. */
export function isUserField(field: Field): boolean {
  if (field.hidden || field.type === 'computed' || field.type === 'attachments' || field.shows === 'id') return false;
  return !(field.builtIn && field.readOnly) && !STAMPS.some((stamp) => stamp === field.shows);
}

/**
 * Chooses the columns of a list as a table: its ID, the columns that users see, and who created and changed each
 * item and when. `all` adds the hidden and built-in fields that can have a value.
 */
export function tableFields(list: List, all: boolean = false): Field[] {
  const names = new UniqueNames(list.fields.map(({ name }) => name));
  const showing = (property: ItemProperty): Field | undefined => list.fields.find(({ shows }) => shows === property);
  const own = list.fields.filter((field) => isUserField(field) || (field.shows === 'id' && field.name !== 'ID'));
  const added = (shows: ItemProperty, title: string, type: 'text' | 'boolean'): Field[] =>
    own.some((field) => field.shows === shows)
      ? []
      : [{ name: names.claim(title, (n) => title + n), title, type, shows }];
  const hasFolders = list.folders.some(({ path, system }) => path !== '' && !system);
  const id = list.fields.find(({ shows, name }) => shows === 'id' && name === 'ID');
  const fields: Field[] = [
    id
      ? { ...id, title: 'ID' }
      : { name: names.claim('ID', (n) => `ID${n}`), title: 'ID', type: 'counter', shows: 'id' },
    ...(list.kind === 'library' || hasFolders ? added('name', 'Name', 'text') : []),
    ...own,
    ...(hasFolders ? [...added('folder', 'Folder', 'text'), ...added('isFolder', 'IsFolder', 'boolean')] : []),
    ...STAMPS.flatMap((stamp) => showing(stamp) ?? []),
  ];
  const chosen = new Set(fields.map(({ name }) => name));
  const hasValues = ({ type, shows }: Field): boolean =>
    type !== 'attachments' && (type !== 'computed' || shows !== undefined);
  return all ? [...fields, ...list.fields.filter((field) => !chosen.has(field.name) && hasValues(field))] : fields;
}

/** Returns a list's items for one pass of a table writer, and reports the values that its columns leave out. */
export function tableItems(list: List, columns: readonly Field[], context: Context): Items {
  const written = new Set(columns.map(({ name }) => name));
  const titles = new Map(list.fields.map(({ name, title }) => [name, title]));
  const unwritten = STAMPS.filter((stamp) => !columns.some(({ shows }) => shows === stamp));
  return mapItems(list.items, (item) => {
    for (const name in item.values) {
      if (written.has(name) || entryOf(item.values, name)?.value === '') continue;
      const message = `The hidden or built-in field "${titles.get(name) ?? name}" has values and no column.`;
      context.report('values-dropped', message, {
        place: { list: list.title, field: name },
        remedy: 'Add --all-fields to write it.',
      });
    }
    if (unwritten.some((stamp) => item[stamp as 'author'] !== undefined)) {
      context.report('stamps-dropped', 'The list has no columns for who changed its items and when.', {
        place: { list: list.title },
      });
    }
    return item;
  });
}

/** The option that every table writer has, under the name `allFields`. */
export const ALL_FIELDS_OPTION: OptionDefinition = {
  type: 'boolean',
  use: 'write',
  description: 'give hidden and built-in fields columns too',
};
