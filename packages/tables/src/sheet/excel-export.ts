// SharePoint's "Export to Excel" adds the columns Item Type and Path, and joins several values with ;#.
import {
  entryOf,
  foldersAt,
  formatValue,
  guidFromName,
  itemPath,
  mapItems,
  setEntry,
  splitPath,
  type Context,
  type Field,
  type Item,
  type List,
  type Reference,
  type Value,
} from '@listport/core/adapter-kit';
import { columnTypeFlag } from './column-types.js';
import type { Grid } from './grid.js';
import type { SheetPeople } from './people.js';

// In English, German, French, Spanish, Italian, Portuguese and Dutch.
const TYPE_HEADER =
  /^(Item Type|Elementtyp|Type d['’]élément|Tipo de elemento|Tipo di elemento|Tipo de Item|Itemtype)$/i;
const PATH_HEADER = /^(Path|Pfad|Chemin d['’]accès|Ruta de acceso|Percorso|Caminho|Pad)$/i;
const ITEM = /^(Item|Element|Élément|Elemento)$/i;
const FOLDER = /^(Folder|Ordner|Dossier|Carpeta|Cartella|Pasta|Map)$/i;
const NAME_HEADER = /^(Name|Nom|Nombre|Nome|Naam)$/i;
const TITLE_HEADER = /^(Title|Titel|Titre|Título|Titolo)$/i;
const PEOPLE_HEADER =
  /\b(assigned|by|owners?|managers?|members?|team|people|persons?|users?|approvers?|reviewers?|attendees|contacts?|authors?)\b/i;
const PERSON_NAME = /^\p{Lu}[\p{L}'. -]*, \p{Lu}[\p{L}'. -]*$|@|\\/u;

const textIn = (item: Item, field: Field | undefined): string =>
  field ? formatValue(entryOf(item.values, field.name)) : '';

/** Parses `Ana;#12;#Ben;#15`, or the same with each ID first. */
function referencesIn(text: string, isIdFirst: boolean): Reference[] | undefined {
  const parts = text.split(';#');
  const references: Reference[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    const [id = '', label = ''] = isIdFirst ? [parts[at], parts[at + 1]] : [parts[at + 1], parts[at]];
    if (!/^\d{1,10}$/.test(id) || parts.length % 2 !== 0) return undefined;
    references.push({ id: Number(id), text: label });
  }
  return references;
}

/** Finds out what a column of text holds from all its cells. */
class JoinedColumn {
  isJoined = false;
  /** For each way to read the cells as references, as long as it fits them: the text of each ID. */
  readonly readings = new Map([false, true].map((isIdFirst) => [isIdFirst, new Map<number, string>()]));

  constructor(readonly field: Field) {}

  add(text: string): void {
    if (text === '') return;
    this.isJoined ||= text.includes(';#');
    for (const [isIdFirst, texts] of this.readings) {
      const fits = referencesIn(text, isIdFirst)?.every(
        ({ id, text: own = '' }) => (texts.get(id) ?? texts.set(id, own).get(id)) === own,
      );
      if (!fits) this.readings.delete(isIdFirst);
    }
  }
}

interface Conversion {
  field: Field;
  read(text: string): Value;
}

async function conversionOf(
  column: JoinedColumn,
  list: List,
  grid: Grid,
  people: SheetPeople,
  context: Context,
): Promise<Conversion> {
  const { name, title } = column.field;
  const [reading] = column.readings;
  const split = (text: string): string[] => text.split(';#').filter(Boolean);
  if (!reading) {
    const choices = new Set<string>();
    for await (const item of list.items) for (const choice of split(textIn(item, column.field))) choices.add(choice);
    return {
      field: { name, title, type: 'choices', choices: [...choices], fillIn: true },
      read: (text) => ({ type: 'choices', value: split(text) }),
    };
  }
  const [isIdFirst, texts] = reading;
  const names = [...texts.values()];
  // People and lookups are spelled alike. Only someone who has also changed an item is surely a person.
  const isSure = names.some((each) => people.has(each));
  const arePeople = isSure || PEOPLE_HEADER.test(title) || names.every((each) => PERSON_NAME.test(each));
  if (!isSure) {
    context.report(
      'value-ambiguous',
      `"${title}" could hold people or lookups. It is read as ${arePeople ? 'people' : 'lookups'}.`,
      {
        place: grid.place,
        remedy: `${columnTypeFlag(title, 'text')} keeps its cells as they are.`,
      },
    );
  }
  const references = (text: string): Reference[] => referencesIn(text, isIdFirst)!;
  if (!arePeople)
    return {
      field: { name, title, type: 'lookups', list: guidFromName(`target:${title}`) },
      read: (text) => ({ type: 'lookup', value: references(text) }),
    };
  for (const each of names) people.reference(each);
  return {
    field: { name, title, type: 'people' },
    read: (text) => ({ type: 'person', value: references(text).map((each) => people.reference(each.text!)) }),
  };
}

/** Returns the address of the list that some folders lie in. */
function rootOf(paths: ReadonlySet<string>): string | undefined {
  const [first = ''] = paths;
  const holdsAll = (root: string): boolean => [...paths].every((path) => `${path}/`.startsWith(`${root}/`));
  let root = /^(.*?\bLists\/[^/]+)/i.exec(first)?.[1] ?? first;
  while (root !== '' && !holdsAll(root)) root = splitPath(root).folder;
  return root || undefined;
}

/** Gives a list that SharePoint exported its folders and its several values. Any other is returned as it is. */
export async function withExportedForms(list: List, grid: Grid, people: SheetPeople, context: Context): Promise<List> {
  const isFree = ({ title, shows }: Field): boolean => !shows && grid.types.of(title) === undefined;
  const headed = (header: RegExp): Field | undefined =>
    list.fields.findLast((field) => header.test(field.title.replace(/ \(\d\)$/, '')));
  const [type, path] = [headed(TYPE_HEADER), headed(PATH_HEADER)];
  if (!type || !path || !isFree(type) || !isFree(path)) return list;
  const columns = list.fields
    .filter((field) => isFree(field) && ['text', 'longText'].includes(field.type))
    .map((field) => new JoinedColumn(field));
  const [paths, ids] = [new Set<string>(), new Set<number>()];
  const idText = list.fields.find((field) => field.title === 'ID' && field.type === 'text' && isFree(field));
  for await (const item of list.items) {
    if (!ITEM.test(textIn(item, type)) && !FOLDER.test(textIn(item, type))) return list;
    paths.add(textIn(item, path));
    if (/^[1-9]\d{0,9}$/.test(textIn(item, idText))) ids.add(Number(textIn(item, idText)));
    for (const column of columns) column.add(textIn(item, column.field));
  }
  const root = rootOf(paths);
  if (root === undefined) return list;

  const conversions: Conversion[] = [];
  for (const column of columns.filter(({ isJoined }) => isJoined))
    conversions.push(await conversionOf(column, list, grid, people, context));
  const [listUrl] = /\bLists\/[^/]+$/i.exec(root) ?? [];
  const fileName = listUrl ? undefined : headed(NAME_HEADER);
  const id = ids.size === list.items.count ? idText : undefined;
  const convert = (given: Item): Item => {
    const item: Item = {
      ...given,
      id: id ? Number(textIn(given, id)) : given.id,
      values: { ...given.values },
      folder: textIn(given, path).slice(root.length + 1) || undefined,
    };
    if (FOLDER.test(textIn(given, type))) item.isFolder = true;
    if (item.isFolder ?? fileName)
      item.name = textIn(given, headed(NAME_HEADER)) || textIn(given, headed(TITLE_HEADER)) || `${item.id}_.000`;
    for (const { field, ...own } of conversions)
      if (textIn(given, field)) setEntry(item.values, field.name, own.read(textIn(given, field)));
    for (const field of [type, path, fileName, id]) if (field) delete item.values[field.name];
    return item;
  };
  const items = mapItems(list.items, convert);
  const folders = new Set<string | undefined>();
  for await (const item of items) folders.add(item.isFolder ? itemPath(item) : item.folder);
  const converted = (field: Field): Field => {
    if (field === id) return { name: 'ID', title: 'ID', type: 'counter', shows: 'id' };
    if (field === fileName) return { ...field, type: 'text', shows: 'name' };
    return conversions.find((each) => each.field.name === field.name)?.field ?? field;
  };
  return {
    ...list,
    // Excel names the sheet after the file of the query.
    title: /^(query|owssvr)\b/i.test(list.title) ? splitPath(root).name : list.title,
    url: listUrl ?? splitPath(root).name,
    kind: fileName ? 'library' : 'list',
    fields: list.fields.filter((field) => field !== type && field !== path).map(converted),
    folders: foldersAt(folders),
    items,
  };
}
