import {
  entryOf,
  findList,
  formatValue,
  isUserField,
  itemName,
  ListportError,
  SiteValues,
  tableFields,
  timeZoneOf,
  type Content,
  type Item,
  type List,
  type Site,
} from '@listport/core/adapter-kit';
import { valueText } from './cells.js';
import type { FileKey, ItemDetails, ShownValue } from './protocol.js';

function filesOf({ file, attachments = [] }: Item): { name: string; role: string; content: Content }[] {
  return [
    ...(file ? [{ name: file.name, role: 'Document', content: file.content }] : []),
    ...(file?.versions ?? [])
      .map(({ version, content }, index) => ({ name: file!.name, role: `Version ${version ?? index + 1}`, content }))
      .reverse(),
    ...attachments.map(({ name, content }) => ({ name, role: 'Attachment', content })),
  ];
}

/** Looks single items up for the page. */
export class ItemFinder {
  readonly #values: SiteValues;
  #last: { list: List; item: Item } | undefined;

  constructor(
    readonly site: Site,
    readonly givenTimeZone: string | undefined,
  ) {
    this.#values = new SiteValues(site, { givenTimeZone });
  }

  async details(listId: string, id: number): Promise<ItemDetails> {
    const { list, item } = await this.#find(listId, id);
    const versions = [];
    for (const [index, version] of (item.versions ?? []).entries())
      versions.unshift({
        label: version.version ?? String(index + 1),
        values: await this.#shown(list, { ...version, id }),
      });
    return {
      title: itemName(item) ?? (formatValue(entryOf(item.values, 'Title')) || `Item ${id}`),
      values: await this.#shown(list, item),
      versions,
      files: filesOf(item).map(({ name, role, content }, index) => ({
        key: { list: listId, item: id, index },
        name,
        role,
        size: content.size,
      })),
    };
  }

  async file({ list, item, index }: FileKey): Promise<Blob> {
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    for await (const chunk of filesOf((await this.#find(list, item)).item)[index]?.content.open() ?? [])
      pieces.push(new Uint8Array(chunk));
    return new Blob(pieces, { type: 'application/octet-stream' });
  }

  async #find(listId: string, id: number): Promise<{ list: List; item: Item }> {
    if (this.#last?.list.id === listId && this.#last.item.id === id) return this.#last;
    const list = findList(this.site, listId);
    for await (const item of list.items) if (item.id === id) return (this.#last = { list, item });
    throw new ListportError('usage', `"${list.title}" has no item ${id}.`);
  }

  async #shown(list: List, item: Item): Promise<ShownValue[]> {
    const standard = new Set(tableFields(list).map(({ name }) => name));
    const timeZone = timeZoneOf(this.site, list, this.givenTimeZone) ?? 'UTC';
    const shown: ShownValue[] = [];
    for (const field of tableFields(list, true)) {
      const value = (await this.#values.shown(list, field))(item);
      const text = valueText(value, field, timeZone);
      const look = value?.type === 'link' ? 'link' : field.type === 'richText' ? 'html' : undefined;
      if (text !== '')
        shown.push({
          title: field.title,
          text,
          look,
          href: value?.type === 'link' ? value.value : undefined,
          isOwn: isUserField(field) || standard.has(field.name),
        });
    }
    return shown;
  }
}
