import type { OptionDefinition } from '../adapter/adapter.js';
import type { OptionSchema } from '../adapter/options.js';
import type { Context } from '../adapter/context.js';
import type { Field, ItemProperty } from '../model/fields.js';
import { mapItems, type Items } from '../model/items.js';
import type { List } from '../model/site.js';
import { entryOf } from '../model/values.js';
import { UniqueNames } from '../text/names.js';

/** The properties that say who made and changed an item, and when. */
export const STAMPS: readonly ItemProperty[] = ['created', 'author', 'modified', 'editor'];

/** Says whether users see a field as one of their list's own columns. */
export function isUserField(field: Field): boolean {
  if (field.hidden || field.type === 'computed' || field.type === 'attachments' || field.shows === 'id') return false;
  return !(field.builtIn && field.readOnly) && !STAMPS.some((stamp) => stamp === field.shows);
}

// SharePoint does not mark all of its own fields as built in.
const INTERNAL_NAMES =
  /^(_(?!x[\da-f]{4}_)|ows|TaxCatchAll|Image(Width|Height)$|Thread(ing|Index)|(Thumbnail|Preview)Exists$|AlternateThumbnailUrl$)/;
// These are hidden or built in, and hold what people typed.
const TYPED_BY_PEOPLE = ['Title', '_ModerationComments', '_CheckinComment', 'CheckinComment', '_Comments'];
// How a template spells an empty value of a built-in lookup.
const BARE_ID = /^\d+;#$/;

/** Says whether a field's values are the server's own bookkeeping, or repeat another field's. */
export function isInternalField(field: Field, list: List): boolean {
  if (TYPED_BY_PEOPLE.includes(field.name)) return false;
  const holdsLabels = list.fields.some((other) => 'labelField' in other && other.labelField === field.name);
  return field.builtIn === true || field.type === 'computed' || holdsLabels || INTERNAL_NAMES.test(field.name);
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
export function tableItems(
  list: List,
  columns: readonly Field[],
  context: Context,
  remedy: string = 'Add --all-fields to get them.',
): Items {
  const written = new Set(columns.map(({ name }) => name));
  const fields = new Map(list.fields.map((field) => [field.name, field]));
  const internal = new Set(list.fields.filter((field) => isInternalField(field, list)).map(({ name }) => name));
  const unwritten = STAMPS.filter((stamp) => !columns.some(({ shows }) => shows === stamp));
  return mapItems(list.items, (item) => {
    for (const name in item.values) {
      const value = written.has(name) ? undefined : entryOf(item.values, name)?.value;
      if (value === undefined || value === '') continue;
      const field = fields.get(name);
      const subject = `"${field?.title ?? name}"`;
      context.report('values-dropped', `Not written: the values of the hidden column ${subject}.`, {
        place: { list: list.title, field: name },
        noun: 'hidden value',
        subject,
        kind: internal.has(name) || (typeof value === 'string' && BARE_ID.test(value)) ? 'plumbing' : 'loss',
        remedy: field?.type === 'computed' ? undefined : remedy,
      });
    }
    if (unwritten.some((stamp) => item[stamp as 'author'] !== undefined)) {
      context.report('stamps-dropped', 'The list has no columns for who changed its items and when.', {
        place: { list: list.title },
        remedy: 'The metadata of --to folder has them.',
      });
    }
    return item;
  });
}

/** The option that every table writer has, under the name `allFields`. */
export const ALL_FIELDS = {
  type: 'boolean',
  'x-use': 'write',
  description: 'give hidden and built-in fields columns too',
} as const satisfies OptionSchema;

/** The control of that option. */
export const ALL_FIELDS_OPTION: OptionDefinition = {
  type: 'boolean',
  use: 'write',
  description: ALL_FIELDS.description,
};
