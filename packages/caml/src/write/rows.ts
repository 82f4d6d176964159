import {
  asRead,
  itemPath,
  itemSpool,
  joinPath,
  SYSTEM_ACCOUNT,
  type Context,
  type File,
  type Item,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { element, groupElement, type XmlElement } from '@listport/xml';
import { askedRelease } from '../releases/options.js';
import { camlSources } from '../schema/lists.js';
import { ROWS_IN_THE_TREE, type FurtherRows } from '../template/long-rows.js';
import { needsRow, templateNative } from '../template/native.js';
import { reportForbiddenCharacters } from '../values/forbidden.js';
import { propertyWriter, type Property } from '../values/properties.js';
import { ROW_SCHEMA_PREFIXES, rowSchema, serverValuesAdder } from './server-values.js';

/** A file, and its path in its list. */
export interface PlacedFile {
  file: File;
  path: string;
  /** The values of a document that has no row. */
  properties?: Property[];
  propertiesAsRead?: Property[];
}

function rowElement(properties: readonly Property[]): XmlElement {
  return element(
    'Row',
    {},
    properties.map(([Name, text]) => element('Field', { Name }, [text])),
  );
}

/** Gives a list's `Data` and its files. In a saved list every document has a row. Elsewhere a file's own entry holds its values. */
export async function layOutContent(
  site: Site,
  list: List,
  isSaved: boolean,
  further: FurtherRows,
  context: Context,
): Promise<{ data?: XmlElement; files: PlacedFile[] }> {
  const people = [{ id: SYSTEM_ACCOUNT, name: 'System Account' }, ...site.groups, ...site.users];
  const namesOf = (given: typeof people): Map<number, string> => new Map(given.map(({ id, name }) => [id, name]));
  const propertiesOf = propertyWriter(list, namesOf(people), context.timeZone);
  const propertiesAsRead = propertyWriter(asRead(list), namesOf(people.map(asRead)), 'UTC');
  const withServerValues = serverValuesAdder(list, site, isSaved);
  const rows: XmlElement[] = [];
  const files: PlacedFile[] = list.files.map((file) => ({ file, path: joinPath(file.folder, file.name) }));
  const hasRow = (item: Item): boolean => {
    if (!item.file || templateNative(item)?.rows) return true;
    const native = templateNative(item.file);
    // A module holds its files' values itself, and a .stp has no modules.
    if (native?.payload) return isSaved && native.module !== undefined;
    return isSaved || needsRow(list, item.folder);
  };
  const rowOf = (item: Item): XmlElement => {
    const properties = propertiesOf(item);
    if (!templateNative(item)) return rowElement(withServerValues(item, properties));
    return camlSources.restore(item, rowElement(properties), (was) => rowElement(propertiesAsRead(was)));
  };
  // The items are stored, and not read again, so that nothing is reported of them twice.
  const waiting = itemSpool(context.scratch);
  async function* furtherRows(): AsyncGenerator<XmlElement> {
    for await (const batch of waiting.batches()) yield* batch.map(rowOf);
  }
  for await (const item of list.items) {
    reportForbiddenCharacters(list, item, context);
    if (hasRow(item) && rows.length >= ROWS_IN_THE_TREE) waiting.add(item);
    else if (hasRow(item)) rows.push(rowOf(item));
    if (item.file) {
      files.push({
        file: item.file,
        path: itemPath(item),
        properties: propertiesOf(item),
        propertiesAsRead: propertiesAsRead(asRead(item)),
      });
    }
    for (const file of item.attachments ?? []) files.push({ file, path: `Attachments/${item.id}/${file.name}` });
  }
  if (waiting.count > 0) rows.push(further.add(furtherRows));
  const group = groupElement('Rows', rows);
  const isDescribed = isSaved && !templateNative(list) && askedRelease(context)?.year !== 2007;
  const data = isDescribed
    ? element('Data', ROW_SCHEMA_PREFIXES, [...rowSchema(list), group])
    : element('Data', {}, [group]);
  return { data: group && data, files };
}

/** Puts a list's rows into its `List` element. */
export function withData(schema: XmlElement, data: XmlElement | undefined): XmlElement {
  return data ? { ...schema, children: [...schema.children, data] } : schema;
}
