import {
  itemPath,
  joinPath,
  type Carried,
  type Context,
  type File,
  type Item,
  type List,
  type Site,
} from '@listport/core';
import { element, groupElement, type XmlElement } from '@listport/xml';
import { camlResidues } from '../schema/lists.js';
import { templateNative } from '../template/native.js';
import { reportForbiddenCharacters } from '../values/forbidden.js';
import { propertyWriter, type Property } from '../values/properties.js';

/** Shown each element as the model alone gives it. A reader uses this to find what it must carry. */
export type Observer = (node: Carried, generated: XmlElement, slot: string) => void;

/** A file, and its path in its list. */
export interface PlacedFile {
  file: File;
  path: string;
  /** The values of a document that has no row. */
  properties?: Property[];
}

/** A file among a library's forms and previews, or in a gallery, is the site's machinery unless a row says otherwise. */
export function needsRow(list: List, folder: string = ''): boolean {
  return /^Forms(\/|$)|(^|\/)_[tw]$/i.test(folder) || list.url.startsWith('_catalogs/');
}

export function rowElement(properties: readonly Property[]): XmlElement {
  return element(
    'Row',
    {},
    properties.map(([Name, text]) => element('Field', { Name }, [text])),
  );
}

/** Gives a list's `Data` and its files. `documentsHaveRows` is false where a file's own entry holds its values. */
export async function layOutContent(
  site: Site,
  list: List,
  documentsHaveRows: boolean,
  context: Context,
): Promise<{ data?: XmlElement; files: PlacedFile[] }> {
  const propertiesOf = propertyWriter(
    list,
    new Map([...site.groups, ...site.users].map(({ id, name }) => [id, name])),
    context.timeZone,
  );
  const rows: XmlElement[] = [];
  const files: PlacedFile[] = list.files.map((file) => ({ file, path: joinPath(file.folder, file.name) }));
  const hasRow = (item: Item): boolean => {
    if (!item.file || templateNative(item)?.rows) return true;
    const native = templateNative(item.file);
    // A module holds its files' values itself, and a .stp has no modules.
    if (native?.payload) return documentsHaveRows && native.module !== undefined;
    return documentsHaveRows || needsRow(list, item.folder);
  };
  for await (const item of list.items) {
    reportForbiddenCharacters(list, item, context);
    if (hasRow(item)) rows.push(camlResidues.restore(item, rowElement(propertiesOf(item))));
    if (item.file) files.push({ file: item.file, path: itemPath(item), properties: propertiesOf(item) });
    for (const file of item.attachments ?? []) files.push({ file, path: `Attachments/${item.id}/${file.name}` });
  }
  const group = groupElement('Rows', rows);
  return { data: group && element('Data', {}, [group]), files };
}

/** Puts a list's rows into its `List` element. */
export function withData(schema: XmlElement, data: XmlElement | undefined): XmlElement {
  return data ? { ...schema, children: [...schema.children, data] } : schema;
}
