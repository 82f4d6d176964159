import { parseFieldValue, readFields } from '@listport/caml';
import { misfitOf, type Misfit } from '@listport/caml/embedding';
import type { Field } from '@listport/core/adapter-kit';
import { childOf, childrenOf, type XmlElement } from '@listport/xml';
import type { Inventory } from './inventory.js';
import type { Flag } from './rules.js';

const MISFITS: Record<Exclude<Misfit, 'year'>, string> = {
  type: "is not of its field's type",
  fraction: 'is not a whole number',
  several: 'has several parts in a field that takes one',
};

/** Checks the items of one list against its definition. */
export class ItemChecker {
  readonly #title: string | undefined;
  readonly #isLibrary: boolean;
  readonly #fields: Map<string, Field>;
  readonly #contentTypes: Set<string | undefined>;

  constructor(
    list: XmlElement,
    readonly inventory: Inventory,
    readonly flag: Flag,
  ) {
    this.#title = list.attributes.Title;
    this.#isLibrary = list.name !== 'List';
    this.#fields = new Map(readFields(childrenOf(childOf(list, 'Fields'))).map((field) => [field.name, field]));
    this.#contentTypes = new Set(
      childrenOf(childOf(list, 'ContentTypes')).map(({ attributes }) => attributes.ID?.toLowerCase()),
    );
  }

  check(item: XmlElement): void {
    const { IntId, DocType, DocId, FileUrl, ContentTypeId, ParentFolderId, FailureMessage } = item.attributes;
    const place = { list: this.#title, item: Number(IntId) || undefined };
    if (this.#isLibrary && DocType !== 'Folder' && !FailureMessage)
      this.inventory.require('file', DocId, 'item-file', `The file of ${FileUrl} is not in the package.`, item);
    this.inventory.require(
      'folder',
      ParentFolderId,
      'item-folder',
      `The folder of ${FileUrl} is not in the package.`,
      item,
    );
    if (
      ContentTypeId &&
      this.#contentTypes.size > 0 &&
      !this.#contentTypes.has(ContentTypeId.toLowerCase()) &&
      !/^0x01(01|20)?$/.test(ContentTypeId)
    ) {
      this.flag('item-content-type', `The list has no content type ${ContentTypeId}.`, item, place);
    }
    for (const state of [item, ...childrenOf(childOf(item, 'Versions'))]) {
      for (const entry of childrenOf(childOf(state, 'Fields')))
        this.#checkValue(entry, { list: place.list, item: place.item, field: entry.attributes.Name });
    }
  }

  #checkValue(entry: XmlElement, place: { list?: string; item?: number; field?: string }): void {
    const { Name = '', Value: text } = entry.attributes;
    const field = this.#fields.get(Name);
    // A migration package defines no fields: the list on the server has them.
    if (!field && this.#fields.size > 0) this.flag('item-field', `The list has no field ${Name}.`, entry, place);
    const value =
      field && text && field.type !== 'link' && (!field.shows || field.type === 'dateTime')
        ? parseFieldValue(text, field)
        : undefined;
    if (!field || !value) return;
    const misfit = misfitOf(value, field);
    if (misfit === 'year')
      this.flag('date-range', `The value "${text}" is not a date that SharePoint can store.`, entry, place);
    else if (misfit) this.flag('item-value', `The value "${text?.slice(0, 60)}" ${MISFITS[misfit]}.`, entry, place);
    if (value.type === 'text' && field.type === 'text' && value.value.length > 255)
      this.flag(
        'item-value',
        `The value "${text?.slice(0, 60)}" is longer than the 255 characters of a line of text.`,
        entry,
        place,
      );
    if (value.type === 'person')
      for (const { id } of value.value)
        this.inventory.require(
          'principal',
          id > 0 ? String(id) : undefined,
          'person-value',
          `The user ${id} is not in UserGroup.xml.`,
          entry,
        );
  }
}
