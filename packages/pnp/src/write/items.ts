// Writes rows, files and folders. What came from a template comes back as it was, with the edits since.
import {
  asRead,
  itemName,
  joinPath,
  nativeOf,
  splitPath,
  type File,
  type Item,
  type SupportFile,
} from '@listport/core/adapter-kit';
import { childOf, childrenOf, element, groupElement, type XmlElement } from '@listport/xml';
import { mergeElements } from '@listport/xml/kept';
import { pathInTemplate, PNP } from '../format/package.js';
import { PAIRING, pnpSources, type Native } from '../format/schema.js';
import type { Column } from './columns.js';
import type { Files } from './files.js';
import type { PlannedList } from './plan.js';

function valuesOf(
  item: Item,
  columns: readonly Column[],
  make: (name: string, text: string) => XmlElement,
): XmlElement[] {
  const written: XmlElement[] = [];
  for (const column of columns) {
    const text = column.text(item);
    if (text !== undefined) written.push(make(column.name, text));
  }
  return written;
}

function propertiesOf(item: Item, columns: readonly Column[]): XmlElement | undefined {
  return groupElement(
    'Properties',
    valuesOf(item, columns, (Key, Value) => element('Property', { Key, Value })),
  );
}

/** Names a file's path in an element, and keeps the spelling that the element has for that path. */
function withSrc(source: XmlElement, path: string): XmlElement {
  if (pathInTemplate(source.attributes.Src ?? '') === path) return source;
  return { ...source, attributes: { ...source.attributes, Src: path } };
}

function withFile(source: XmlElement, file: File, wanted: string, files: Files): XmlElement {
  const path = files.add(file, wanted);
  const { attributes, ...rest } = withSrc(source, path);
  return {
    ...rest,
    attributes: splitPath(path).name === file.name ? attributes : { TargetFileName: file.name, ...attributes },
  };
}

function fileElement(folder: string, name: string | undefined, properties?: XmlElement): XmlElement {
  return element(
    'File',
    { Folder: joinPath('{site}', folder), TargetFileName: name, Overwrite: true, Level: 'Published' },
    [properties],
  );
}

/** Writes a file that belongs to no list of the template. */
export function looseFileElement(file: SupportFile, files: Files): XmlElement {
  const source = pnpSources.write(file, ({ folder, name }) => fileElement(folder, name));
  return withFile(source, file, joinPath(file.folder, file.name), files);
}

export class ItemWriter {
  constructor(
    readonly planned: PlannedList,
    readonly files: Files,
  ) {}

  row(item: Item): XmlElement {
    const row = this.#restore(item, (own, columns) =>
      element('DataRow', {}, [
        ...valuesOf(own, columns, (FieldName, text) => element('DataValue', { FieldName }, [text])),
        groupElement(
          'Attachments',
          own.attachments?.map(({ name }) => element('Attachment', { Name: name })),
        ),
      ]),
    );
    const group = childOf(row, 'Attachments');
    if (!group) return row;
    const folder = joinPath(this.planned.list.url, 'Attachments', String(item.id));
    const children = childrenOf(group).map((source) => {
      const isMeant = (file: File): boolean =>
        file.name === source.attributes.Name ||
        nativeOf<Native>(file, PNP)?.src === pathInTemplate(source.attributes.Src ?? '');
      const file =
        item.attachments?.find(({ name }) => name === source.attributes.Name) ?? item.attachments?.find(isMeant);
      return file ? withSrc(source, this.files.add(file, joinPath(folder, file.name))) : source;
    });
    return { ...row, children: row.children.map((child) => (child === group ? { ...group, children } : child)) };
  }

  document(item: Item): XmlElement {
    const { list } = this.planned;
    const source = this.#restore(item, (own, columns) => {
      const { url } = own === item ? list : asRead(list);
      return fileElement(joinPath(url, own.folder), itemName(own), propertiesOf(own, columns));
    });
    return item.file
      ? withFile(source, item.file, joinPath(list.url, item.folder, item.file.name), this.files)
      : source;
  }

  /** Writes the folders inside one. */
  folders(parent: string = ''): XmlElement[] {
    const { folders, folderItems } = this.planned.order;
    return (folders.get(parent) ?? []).map((folder) => {
      const generate = (path: string, properties?: XmlElement): XmlElement =>
        element('Folder', { Name: splitPath(path).name }, [properties]);
      const item = folderItems.get(folder.path);
      const own = item
        ? this.#restore(item, (each, columns) => generate(itemName(each) ?? '', propertiesOf(each, columns)))
        : pnpSources.write(folder, ({ path }) => generate(path));
      // One element can have made several folders, as in Name="2020/May". Each now has its own.
      const Name = /[/\\]/.test(own.attributes.Name ?? '') ? splitPath(folder.path).name : own.attributes.Name;
      return element('Folder', { ...own.attributes, Name }, [...this.folders(folder.path), ...own.children]);
    });
  }

  #restore(item: Item, generate: (item: Item, columns: readonly Column[]) => XmlElement): XmlElement {
    const { columns, columnsAsRead } = this.planned;
    const source = columnsAsRead && pnpSources.of(item);
    const generated = generate(item, columns);
    return source ? mergeElements(source, generate(asRead(item), columnsAsRead), generated, PAIRING) : generated;
  }
}
