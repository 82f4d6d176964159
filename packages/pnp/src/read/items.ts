// Makes the items of a list.
import { contentOfPart } from '@listport/archive';
import {
  carry,
  guidFromName,
  isLookup,
  itemSpool,
  joinPath,
  setEntry,
  splitPath,
  type Context,
  type Field,
  type File,
  type Item,
  type Place,
  type Value,
} from '@listport/core/adapter-kit';
import { childOf, childrenOf } from '@listport/xml';
import { PNP } from '../format/package.js';
import { pnpSources } from '../format/schema.js';
import type { ListContent } from './content.js';
import { textsOf, type Entry } from './entries.js';
import type { Security } from './security.js';
import type { Store } from './store.js';
import type { Tokens } from './tokens.js';
import { parseValue } from './values.js';

export class ItemReader {
  /** The lists whose items lookups name by the engine's IDs, by their own IDs. */
  readonly #numbered = new Map<string, ListContent>();

  constructor(
    contents: readonly ListContent[],
    readonly store: Store,
    readonly tokens: Tokens,
    readonly security: Security,
    readonly context: Context,
  ) {
    for (const content of contents) {
      const { id, title } = content.list;
      const highest = Math.max(0, ...contents.map(({ highestTargets }) => highestTargets.get(id) ?? 0));
      // A template that was taken from a site has that site's IDs in its lookups, though the engine will give others.
      const meansStatedIds = content.statesOtherIds && highest > content.last;
      if (!meansStatedIds) this.#numbered.set(id, content);
      if (!content.statesOtherIds || highest === 0) continue;
      const outcome = meansStatedIds ? 'by those IDs, as some fit no other' : 'by their order, as the engine does';
      context.report('value-ambiguous', `The rows state IDs that the engine ignores. Lookups find them ${outcome}.`, {
        place: { list: title },
      });
    }
  }

  /** Opens a file that the template names, or reports that it is absent. */
  async file(src: string, name: string, place: Place): Promise<File | undefined> {
    const member = await this.store.find(src, place);
    if (member) return carry<File>({ name, content: contentOfPart(member) }, PNP, { src: member.path });
    this.context.report('input-skipped', `The file "${src}" is named but absent.`, {
      place,
      noun: 'absent file',
      subject: src,
      kind: this.context.isValidating ? 'error' : undefined,
      remedy: 'Put it beside the template, at that path.',
    });
    return undefined;
  }

  async read(content: ListContent): Promise<void> {
    const items = itemSpool(this.context.scratch);
    for await (const entry of content.entries()) {
      const item = await this.#item(entry, content);
      items.add(this.context.keepNative ? pnpSources.keep(item, entry.source) : item);
    }
    content.list.items = items;
  }

  async #item({ kind, source, path = '', number, place: position }: Entry, content: ListContent): Promise<Item> {
    const { list } = content;
    const { folder, name } = splitPath(path);
    const item: Item = { id: content.idOf(number), values: {}, folder: folder || undefined };
    const place = { ...position, list: list.title, item: item.id };
    for (const [key, text] of textsOf(source))
      this.#setValue(item, content.field(this.tokens.resolve(key), place), this.tokens.resolve(text), place);

    if (kind === 'file') item.file = await this.file(this.tokens.resolve(source.attributes.Src ?? ''), name, place);
    if (kind !== 'row' && !item.file) item.name = name;
    if (kind === 'folder')
      Object.assign(item, { isFolder: true, contentType: source.attributes.ContentTypeID ?? item.contentType });
    for (const attachment of childrenOf(childOf(source, 'Attachments'), 'Attachment')) {
      const { Name = '', Src = '' } = this.tokens.resolveElement(attachment).attributes;
      const file = await this.file(Src, Name || splitPath(Src.replaceAll('\\', '/')).name, place);
      if (file) (item.attachments ??= []).push(file);
    }
    if (childOf(source, 'Security')) {
      item.guid = guidFromName(`item:${list.id}:${item.id}`);
      this.security.readObject(source, {
        object: item.guid,
        objectType: 'item',
        url: joinPath(list.url, path || `${item.id}_.000`),
      });
    }
    return item;
  }

  #setValue(item: Item, field: Field, text: string, place: Place): void {
    const value = parseValue(text, field, place, this.context);
    if (!value) return;
    if (value.type === 'person')
      for (const person of value.value) person.id = this.security.people.idOf(person.text ?? String(person.id));
    const target = isLookup(field) && this.#numbered.get(field.list);
    if (target && value.type === 'lookup')
      for (const reference of value.value) reference.id = target.idOf(reference.id);

    const { shows } = field;
    if ((shows === 'created' || shows === 'modified') && value.type === 'date') item[shows] = value;
    else if ((shows === 'author' || shows === 'editor') && value.type === 'person') item[shows] = value.value[0]?.id;
    else if (shows === 'contentType' && /^0x/i.test(text)) item.contentType = text;
    else if (!shows) setEntry<Value>(item.values, field.name, value);
  }
}
